#include "ui/ui.h"

#include <imgui.h>

#include <cmath>
#include <map>
#include <string>
#include <vector>

namespace {

constexpr float font_pixels = 15, label_share = 0.33f;
constexpr int most_side_by_side = 3;

struct state {
    std::map<std::string, ui_box> places;
    std::vector<ui_vertex> vertices;
    std::vector<ui_run> runs;
    bool in_area, disabled;
};

state &now() {
    return *static_cast<state *>(ImGui::GetIO().UserData);
}

bool noted(const std::string &label, bool result) {
    const ImVec2 corner = ImGui::GetItemRectMin(), size = ImGui::GetItemRectSize();
    now().places[label] = {corner.x, corner.y, size.x, size.y};
    return result;
}

ImDrawList *canvas() {
    return now().in_area ? ImGui::GetWindowDrawList() : ImGui::GetBackgroundDrawList();
}

/* Puts the label before its widget, which takes the rest of the line. "##" starts a hidden one. */
std::string lead_with(const char *label) {
    if (label[0] != '#') {
        ImGui::AlignTextToFramePadding();
        ImGui::TextUnformatted(label);
        ui_beside(label_share);
    }
    ImGui::SetNextItemWidth(-1);
    return std::string("##") + label;
}

void set_style(float scale) {
    ImGuiStyle &style = ImGui::GetStyle();
    style.WindowBorderSize = 0;
    style.FrameRounding = style.GrabRounding = 3;
    style.ItemSpacing = {6, 4};
    style.ScaleAllSizes(scale);
    const std::pair<ImGuiCol, ImU32> colors[] = {{ImGuiCol_Text, UI_TEXT},
                                                 {ImGuiCol_WindowBg, 0xff231e1c},
                                                 {ImGuiCol_PopupBg, 0xff302926},
                                                 {ImGuiCol_FrameBg, 0xff403833},
                                                 {ImGuiCol_FrameBgHovered, 0xff544943},
                                                 {ImGuiCol_FrameBgActive, 0xff544943},
                                                 {ImGuiCol_Button, 0xff403833},
                                                 {ImGuiCol_ButtonHovered, 0xff6a5a50},
                                                 {ImGuiCol_ButtonActive, 0xffa86c3c},
                                                 {ImGuiCol_Header, 0xff342d29},
                                                 {ImGuiCol_HeaderHovered, 0xff544943},
                                                 {ImGuiCol_HeaderActive, 0xffa86c3c},
                                                 {ImGuiCol_SliderGrab, 0xffa86c3c},
                                                 {ImGuiCol_CheckMark, 0xfff0b070}};
    for (const auto &[which, color] : colors)
        style.Colors[which] = ImGui::ColorConvertU32ToFloat4(color);
}

} // namespace

ui_glyphs ui_open(float scale, const char *font_path) {
    static const ImWchar latin_greek_cyrillic[] = {0x20, 0x17f, 0x370, 0x4ff, 0};
    ImGui::CreateContext();
    ImGuiIO &io = ImGui::GetIO();
    io.UserData = new state();
    io.IniFilename = nullptr;
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    set_style(scale);
    ImFontConfig font;
    font.SizePixels = std::round(font_pixels * scale);
    font.OversampleH = 1;
    font.PixelSnapH = true;
    if (font_path)
        io.Fonts->AddFontFromFileTTF(font_path, font.SizePixels, &font, latin_greek_cyrillic);
    else
        io.Fonts->AddFontDefault(&font);
    unsigned char *texels;
    int width, height;
    io.Fonts->GetTexDataAsRGBA32(&texels, &width, &height);
    return {texels, uint32_t(width), uint32_t(height)};
}

void ui_close(void) {
    if (ImGui::GetCurrentContext()) {
        delete &now();
        ImGui::DestroyContext();
    }
}

void ui_begin(const ui_input *input) {
    ImGuiIO &io = ImGui::GetIO();
    io.DisplaySize = {input->size[0], input->size[1]};
    io.MousePos = {input->pointer[0], input->pointer[1]};
    io.MouseDown[0] = input->pressed;
    io.MouseWheel = input->wheel;
    io.DeltaTime = std::fmax(input->seconds, 1e-4f);
    now().places.clear();
    ImGui::NewFrame();
}

bool ui_menu_is_open(void) {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

void ui_begin_area(const char *name, ui_box box) {
    ImGui::SetNextWindowPos({box.x, box.y});
    ImGui::SetNextWindowSize({box.width, box.height});
    ImGui::Begin(name, nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    now().in_area = true;
}

ui_box ui_end_area(void) {
    const ImVec2 corner = ImGui::GetWindowPos(), size = ImGui::GetWindowSize();
    ui_disable(false);
    ImGui::End();
    now().in_area = false;
    return {corner.x, corner.y, size.x, size.y};
}

bool ui_section(const char *title, bool open_at_first) {
    return noted(
        title, ImGui::CollapsingHeader(title, open_at_first ? ImGuiTreeNodeFlags_DefaultOpen : 0));
}

void ui_text(uint32_t color, const char *text) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::PushTextWrapPos();
    ImGui::TextUnformatted(text);
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
    noted(text, false);
}

void ui_beside(float share) {
    ImGui::SameLine(std::round(share * ImGui::GetWindowContentRegionMax().x));
}

void ui_disable(bool disabled) {
    if (disabled && !now().disabled)
        ImGui::BeginDisabled();
    else if (!disabled && now().disabled)
        ImGui::EndDisabled();
    now().disabled = disabled;
}

bool ui_button(const char *label) {
    return noted(label, ImGui::Button(label, {4 * ImGui::GetFontSize(), 0}));
}

bool ui_small_button(const char *label) {
    return noted(label, ImGui::Button(label));
}

bool ui_link(const char *label, bool chosen) {
    return noted(label, ImGui::Selectable(label, chosen));
}

bool ui_check(const char *label, bool *value) {
    return noted(label, ImGui::Checkbox(label, value));
}

bool ui_choice(const char *label, uint32_t *value, const char *const *names) {
    const uint32_t before = *value;
    uint32_t count = 0;
    while (names[count])
        count++;
    const std::string id = lead_with(label);
    const bool buttons = count <= most_side_by_side;
    const float gap = 2, width = (ImGui::GetContentRegionAvail().x + gap) / float(count) - gap;
    if (!buttons &&
        !noted(label, ImGui::BeginCombo(id.c_str(), names[before], ImGuiComboFlags_HeightLarge)))
        return false;
    ImGui::PushID(label);
    for (uint32_t i = 0; i < count; i++) {
        if (buttons && i > 0)
            ImGui::SameLine(0, gap);
        ImGui::PushID(int(i));
        ImGui::PushStyleColor(
            ImGuiCol_Button,
            ImGui::GetStyleColorVec4(i == before ? ImGuiCol_ButtonActive : ImGuiCol_Button));
        if (noted(std::string(label) + "/" + names[i],
                  buttons ? ImGui::Button(names[i], {width, 0})
                          : ImGui::Selectable(names[i], i == before)))
            *value = i;
        ImGui::PopStyleColor();
        ImGui::PopID();
    }
    ImGui::PopID();
    if (!buttons)
        ImGui::EndCombo();
    return *value != before;
}

bool ui_slider(const char *label, float *value, const float range[2], const char *format,
               bool logarithmic) {
    const std::string id = lead_with(label);
    return noted(label, ImGui::SliderFloat(id.c_str(), value, range[0], range[1], format,
                                           ImGuiSliderFlags_NoInput |
                                               (logarithmic ? ImGuiSliderFlags_Logarithmic : 0)));
}

bool ui_slider_is_held(void) {
    return ImGui::IsAnyItemActive();
}

void ui_rows(uint32_t count, void (*row)(void *user, uint32_t index), void *user) {
    ImGuiListClipper clipper;
    for (clipper.Begin(int(count)); clipper.Step();)
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; i++) {
            ImGui::PushID(i);
            row(user, uint32_t(i));
            ImGui::PopID();
        }
}

ui_box ui_room(float lines) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    const ImVec2 size = {ImGui::GetContentRegionAvail().x,
                         std::round(lines * ImGui::GetFontSize())};
    ImGui::Dummy(size);
    return {at.x, at.y, size.x, size.y};
}

void ui_fill(ui_box box, uint32_t color, float rounding) {
    canvas()->AddRectFilled({box.x, box.y}, {box.x + box.width, box.y + box.height}, color,
                            rounding);
}

void ui_line(const float from[2], const float to[2], uint32_t color, float width) {
    canvas()->AddLine({from[0], from[1]}, {to[0], to[1]}, color, width);
}

void ui_label(float x, float y, float align, uint32_t color, const char *text) {
    const ImVec2 size = ImGui::CalcTextSize(text);
    canvas()->AddText({std::round(x - align * size.x), std::round(y - size.y / 2)}, color, text);
    now().places[text] = {x - align * size.x, y - size.y / 2, size.x, size.y};
}

bool ui_find(const char *label, ui_box *box) {
    const auto found = now().places.find(label);
    if (found != now().places.end())
        *box = found->second;
    return found != now().places.end();
}

ui_picture ui_end(void) {
    ImGui::Render();
    state &s = now();
    s.vertices.clear();
    s.runs.clear();
    const ImDrawData *data = ImGui::GetDrawData();
    for (int i = 0; i < data->CmdListsCount; i++) {
        const ImDrawList &list = *data->CmdLists[i];
        for (const ImDrawCmd &draw : list.CmdBuffer) {
            const ImVec4 &clip = draw.ClipRect;
            s.runs.push_back({{clip.x, clip.y, clip.z - clip.x, clip.w - clip.y},
                              uint32_t(s.vertices.size()),
                              draw.ElemCount});
            for (unsigned k = draw.IdxOffset; k < draw.IdxOffset + draw.ElemCount; k++) {
                const ImDrawVert &v = list.VtxBuffer[int(draw.VtxOffset + list.IdxBuffer[int(k)])];
                s.vertices.push_back({{v.pos.x, v.pos.y}, {v.uv.x, v.uv.y}, v.col});
            }
        }
    }
    return {s.vertices.data(), s.runs.data(), s.vertices.size(), s.runs.size()};
}
