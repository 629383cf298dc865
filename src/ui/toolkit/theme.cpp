#include "ui/toolkit/theme.h"

#include "text/font.h"
#include "ui/toolkit/imgui_versions.h"

namespace gasket {

constexpr float bodySize = 16;

void loadFonts(double scale, GlyphSet glyphs) {
    // Latin, Greek, Cyrillic, punctuation, raised and lowered digits, arrows, and the signs of mathematics.
    static constexpr std::array<ImWchar, 17> ranges{0x20,   0x17F,  0x391,  0x3C9,  0x401,  0x45F,
                                                    0x2010, 0x2026, 0x2070, 0x2089, 0x2190, 0x2193,
                                                    0x2202, 0x222B, 0x2248, 0x2265, 0};
    static constexpr std::array<ImWchar, 7> english{0x20, 0x7E, 0xD7, 0xD7, 0x2010, 0x2026, 0};
    const bool hasAll = glyphs == GlyphSet::All;
    ImGuiIO& io = ImGui::GetIO();
    for (const auto& [size, bold] : {std::pair{bodySize, false}, {14.0F, false}, {bodySize, true}}) {
        ImFontConfig config;
        config.SizePixels = std::round(size * static_cast<float>(scale));
        config.OversampleH = 2;
        config.FontDataOwnedByAtlas = false;
        const std::string_view font = fontBytes(bold ? Cut::Bold : Cut::Regular);
        io.Fonts->AddFontFromMemoryTTF(const_cast<char*>(font.data()), static_cast<int>(font.size()),
                                       config.SizePixels, &config, hasAll ? ranges.data() : english.data());
        if (size != bodySize || bold || !hasAll)
            continue;
        // Boxes for typing also get the signs that Inter lacks.
        static constexpr std::array<ImWchar, 7> signs{0x2102, 0x2124, 0x2190, 0x21D4, 0x2200, 0x22C5, 0};
        const std::string_view maths = fontBytes(Cut::Maths);
        config.MergeMode = true;
        config.SizePixels *= 0.9F; // at the same size, its shorter ascenders would make it look larger
        io.Fonts->AddFontFromMemoryTTF(const_cast<char*>(maths.data()), static_cast<int>(maths.size()),
                                       config.SizePixels, &config, signs.data());
    }
}

ImFont* fontOf(Typeface typeface) {
    return ImGui::GetIO().Fonts->Fonts[static_cast<int>(typeface)];
}

float units(double length) {
    return std::round(static_cast<float>(length) * sizeOf(*fontOf(Typeface::Body)) / bodySize);
}

void applyTheme(double scale, bool light) {
    ImGuiStyle style;
    style.WindowPadding = {12, 10};
    style.FramePadding = {8, 4};
    style.ItemSpacing = {6, 6};
    style.ItemInnerSpacing = {6, 4};
    style.CellPadding = {3, 3};
    style.WindowRounding = style.PopupRounding = 8;
    style.FrameRounding = style.GrabRounding = style.ChildRounding = 5;
    style.WindowBorderSize = 0;
    style.ScrollbarSize = 10;
    style.GrabMinSize = 12;
    style.WindowMinSize = {8, 8};
    style.ScaleAllSizes(static_cast<float>(scale));

    const auto paint = [&](const char* onDark, const char* onLight, std::initializer_list<ImGuiCol> parts,
                           float alpha = 1) {
        const Colour colour = colourFrom(light ? onLight : onDark);
        for (const ImGuiCol part : parts)
            style.Colors[part] = {colour.r, colour.g, colour.b, alpha};
    };
    paint("#e6e9f0", "#1c202a", {ImGuiCol_Text});
    paint("#a4acbc", "#505766", {ImGuiCol_TextDisabled});
    paint("#ff8a7a", "#b82818", {errorColour});
    paint("#151821", "#eeede8", {ImGuiCol_WindowBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint("#1d212d", "#ffffff", {ImGuiCol_PopupBg});
    paint("#323849", "#cfcec8", {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
    paint("#232836", "#ffffff", {ImGuiCol_FrameBg});
    paint("#2a3040", "#dcdbd5", {ImGuiCol_Button});
    paint("#353d52", "#ccd6ea",
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_HeaderHovered});
    paint("#2f5cc0", "#a4c0f8",
          {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
           ImGuiCol_PlotHistogram});
    paint("#6c9cff", "#3868d8", {ImGuiCol_CheckMark});
    paint("#000000", "#000000", {ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg}, 0);
    paint("#000000", "#404040", {ImGuiCol_ModalWindowDimBg}, 0.5F);
    ImGui::GetStyle() = style;
}

} // namespace gasket
