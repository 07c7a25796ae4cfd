/* Decimal numbers, in and out. */
#include "io/text.h"

#include <math.h>
#include <string.h>

static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Exact for the powers that doubles hold exactly, which covers all usual numbers. */
static double times_power_of_ten(double value, int64_t exponent) {
    if (exponent < -22 || exponent > 22)
        return value == 0 ? 0 : value * pow(10, (double)exponent);
    return exponent < 0 ? value / powers[-exponent] : value * powers[exponent];
}

INLINE const char *parse_number(const char *start, char *mark, double *value) {
    const uint64_t full = 1000000000000000000u;
    const char *at = start + (*start == '-' || *start == '+');
    bool any = is_digit(*at);
    uint64_t digits = 0;
    int64_t exponent = 0;
    for (; is_digit(*at); at++)
        if (digits < full)
            digits = 10 * digits + (uint64_t)(*at - '0');
        else
            exponent++;
    bool fraction = *at == '.' || (*at == *mark && is_digit(at[1]));
    *mark = *at;
    if (fraction) {
        const char *first = ++at;
        any |= is_digit(*first);
        if (digits < full / 100000000) {
            static const uint32_t scales[] = {1,      10,      100,      1000,     10000,
                                              100000, 1000000, 10000000, 100000000};
            uint64_t more;
            at = read_digits(first, &more);
            digits = digits * scales[at - first] + more;
            exponent -= at - first;
        }
        for (; is_digit(*at); at++)
            if (digits < full) {
                digits = 10 * digits + (uint64_t)(*at - '0');
                exponent--;
            }
    }
    if ((*at | 0x20) == 'e') {
        int64_t written = 0;
        scanner rest = {.at = at + 1};
        any &= read_integer(&rest, &written);
        exponent += written;
        at = rest.at;
    }
    double size = times_power_of_ten((double)digits, exponent);
    *value = *start == '-' ? -size : size;
    /* "1.#QNAN" is how old Windows programs print a number that is not one. */
    return any && !(at[-1] == '.' && *at == '#') ? at : NULL;
}

const char *burnish__parse_number(const char *at, char *mark, double *value) {
    return parse_number(at, mark, value);
}

bool burnish__read_number(scanner *s, double *value) {
    const char *start = s->at;
    char mark = ',';
    s->at = parse_number(start, &mark, value);
    if (!s->at || !at_token_end(s)) {
        s->at = start;
        return false;
    }
    if (mark == '.')
        s->point_line = s->line;
    else if (mark == ',')
        s->comma_line = s->line;
    return true;
}

char *burnish__print_integer(char *out, uint32_t value) {
    char text[10], *at = text + sizeof text;
    do
        *--at = (char)('0' + value % 10);
    while (value /= 10);
    size_t length = (size_t)(text + sizeof text - at);
    memcpy(out, at, length);
    return out + length;
}

/* Writes digits * 10^exponent. */
static char *print_decimal(char *out, uint32_t digits, int exponent) {
    for (; digits % 10 == 0; digits /= 10)
        exponent++;
    char text[10];
    int length = (int)(burnish__print_integer(text, digits) - text), point = length + exponent;
    bool scientific = point < -4 || point > 9;
    int before = scientific ? 1 : point;
    for (int i = before > 0 ? 0 : before - 1; i < length || i < before; i++) {
        if (i == before)
            *out++ = '.';
        *out++ = (char)(i >= 0 && i < length ? text[i] : '0');
    }
    if (!scientific)
        return out;
    *out++ = 'e';
    *out++ = point > 0 ? '+' : '-';
    return burnish__print_integer(out, (uint32_t)(point > 0 ? point - 1 : 1 - point));
}

char *burnish__print_float(char *out, float value) {
    if (signbit(value))
        *out++ = '-';
    float size = fabsf(value);
    if (size == 0) {
        *out = '0';
        return out + 1;
    }
    /* Nine digits always suffice, and fewer often do. */
    int top = (int)floor(log10((double)size));
    for (int exponent = top - 5;; exponent--) {
        uint32_t digits = (uint32_t)(times_power_of_ten(size, -exponent) + 0.5);
        if (exponent == top - 8 || (float)times_power_of_ten(digits, exponent) == size)
            return print_decimal(out, digits, exponent);
    }
}
