// Whether a whole piece shows only the side that the rasterizer drops.

precise float burnish_permanent(vec3 a, vec3 b, vec3 c) {
    return burnish_dot(a, burnish_fma(b.yzx, c.zxy, b.zxy * c.yzx));
}

// Area on screen has the sign of the determinant of a homogeneous point (x, y, w) and its two
// derivatives. Each of those lies in a box, which is tightest if the view is sheared to look
// straight at the piece.
precise bool burnish_faces_away(burnish_view view, vec3 p[BURNISH_PIECE_POINTS]) {
    mat4 rows = transpose(view.clip_from_object);
    vec3 middle = burnish_transform(view.clip_from_object, burnish_mid(p[0], p[BURNISH_PIECE_POINTS - 1])).xyw;
    vec4 x = rows[0] - middle.x / middle.z * rows[3], y = rows[1] - middle.y / middle.z * rows[3];
    burnish_box h = BURNISH_EMPTY, du = BURNISH_EMPTY, dv = BURNISH_EMPTY;
    precise vec3 seen[BURNISH_PIECE_POINTS];
    BURNISH_EACH_POINT(i, j, 0, 0) {
        vec3 q = BURNISH_AT(p, i, j);
        BURNISH_AT(seen, i, j) =
            vec3(burnish_dot(x.xyz, q) + x.w, burnish_dot(y.xyz, q) + y.w, burnish_depth(view, q));
        burnish_widen(h, BURNISH_AT(seen, i, j));
        precise vec3 along = BURNISH_DU(seen, max(i - 1, 0), j), across = BURNISH_DV(seen, i, max(j - 1, 0));
        if (i > 0)
            burnish_widen(du, along);
        if (j > 0)
            burnish_widen(dv, across);
    }
    vec3 a = 0.5 * (h.low + h.high), b = 0.5 * (du.low + du.high), c = 0.5 * (dv.low + dv.high);
    float slack = burnish_permanent(max(-h.low, h.high), max(-du.low, du.high), max(-dv.low, dv.high)) -
                  burnish_permanent(abs(a), abs(b), abs(c));
    float hidden = view.hidden_sign * sign(view.viewport.x) * sign(view.viewport.y);
    return h.low.z > 0 && hidden * burnish_dot(a, burnish_cross(b, c)) > slack;
}
