#include "formats/flame_dialects.h"

#include "base/text.h"
#include "figures/picture/variations.h"
#include "math/number.h"

#include <fmt/format.h>
#include <map>

namespace gasket {
namespace {

bool startsWithAny(std::string_view name, std::string_view prefixes) {
    return std::ranges::any_of(wordsOf(prefixes),
                               [&](std::string_view prefix) { return name.starts_with(prefix); });
}

/// Whether the reader uses this attribute, or has a note of its own for it.
bool isRead(std::string_view name) {
    constexpr std::string_view names =
        "size center scale zoom cam_zoom rotate quality brightness gamma gamma_threshold vibrancy "
        "highlight_power estimator_radius estimator_minimum estimator_curve filter filter_shape supersample "
        "oversample background palette palette_mode contrast logscale_k2 curves cam_pitch cam_yaw cam_persp "
        "cam_perspective cam_dof weight color color_speed color_type symmetry animate coefs post chaos "
        "opacity plotmode var var1 enabled visible";
    return isAmong(name, names) || startsWithAny(name, "background_ post_symmetry_");
}

/// Whether the attribute is only about the file, an animation, how the work is done, or a third dimension
/// that is not seen.
bool leavesPictureAlone(std::string_view name) {
    constexpr std::string_view names =
        "name version time nick url id notes plugins new_linear angle passes batches sub_batch_size fuse "
        "rand_range hue_rotation_type enable_de estimator soloxform_index var_color preserve_z cam_zpos "
        "cam_zdimish_distance frame frame_count fps smooth_gradient gene generation brood genebank parents "
        "palette_interpolation interpolation interpolation_type interpolation_space hsv_rgb_palette_blend "
        "resolution_profile quality_profile bg_transparency filter_type filter_kernel filter_indicator "
        "filter_sharpness filter_low_density post_noise_filter_threshold ai_post_denoiser "
        "post_optix_denoiser_blend low_density_brightness cam_dof_area cam_dof_exponent cam_dof_shape "
        "cam_dof_scale cam_dof_rotate cam_dof_fade cam_zdimcolor new_dof motion_blur_timestep "
        "motion_blur_decay zbuffer_scale zbuffer_bias zbuffer_filename post_blur_fade post_blur_falloff "
        "antialias_amount antialias_radius mirror_pre_post_translations targetcolor yzCoefs zxCoefs yzPost "
        "zxPost material material_speed blur_curve xaos_version density rotations seconds_per_rotation "
        "rotate_xforms_cw blend_seconds rotations_per_blend blend_rotate_xforms_cw linear_blend stagger";
    return isAmong(name, names) ||
           startsWithAny(name,
                         "flam3h_f3c temporal_ meta_info_ wfield_ gradient_map_ sld_render_ cam_dof_") ||
           name.ends_with("_fx_priority") || (name.starts_with("mod_") && name.ends_with("_speed"));
}

/// Whether the value is the one at which the attribute does nothing.
bool isNeutral(std::string_view name, const std::string& value) {
    static const std::map<std::string_view, double> usual{{"saturation", 1},      {"white_level", 220},
                                                          {"fg_opacity", 1},      {"balancing_red", 1},
                                                          {"balancing_green", 1}, {"balancing_blue", 1}};
    if (isDecimal(value))
        return Number(value).value() == (usual.contains(name) ? usual.at(name) : 0);
    const std::vector<std::string_view> words = wordsOf(value);
    if (name.ends_with("_curve")) { // pairs of x and y
        for (size_t i = 0; i + 1 < words.size(); i += 2)
            if (words[i] != words[i + 1])
                return false;
        return true;
    }
    return isAmong(lowered(value), "none off false flat") || words.empty();
}

} // namespace

std::string usualName(std::string_view attribute) {
    if (attribute.size() == 4 && (attribute.starts_with("Re_") || attribute.starts_with("Im_")))
        return "mobius_" + lowered(attribute);
    constexpr std::array<std::array<std::string_view, 2>, 6> spellings{
        {{"oscope_", "oscilloscope_"},
         {"Mobius", "mobius"},
         {"bwraps2", "bwraps"},
         {"bwraps7", "bwraps"},
         {"post_scrop_", "post_smartcrop_"},
         {"falloff2_blurtype", "falloff2_type"}}};
    std::string name(attribute);
    for (const auto& [theirs, ours] : spellings)
        if (variationOf(name) == nullptr && variationOf(replaced(name, theirs, ours)) != nullptr)
            name = replaced(name, theirs, ours);
    return name;
}

std::string withPlainRepeats(std::string_view element) {
    std::string plain(element);
    for (int repeat = 1; repeat < 10 && contains(plain, '#'); ++repeat)
        for (const char* next : {"=", "_"})
            plain =
                replaced(plain, fmt::format("#{}#{}", repeat, next), fmt::format("__{}{}", repeat + 1, next));
    return plain;
}

bool isTransformWord(std::string_view name) {
    return (isRead(name) && variationOf(name) == nullptr) || leavesPictureAlone(name) ||
           startsWithAny(name, "mod_ post_smartcrop_static post_scrop_static");
}

std::vector<std::string> unhonouredIn(const pugi::xml_node& node) {
    const bool isTransform = std::string_view(node.name()).ends_with("xform");
    std::vector<std::string> names;
    for (const pugi::xml_attribute& attribute : node.attributes()) {
        const std::string_view name = attribute.name();
        const std::string value(trimmed(attribute.value()));
        const bool isStatic = name.ends_with("crop_static");
        const bool isLeftOut = isTransform ? name.starts_with("mod_") || name == "wfield_type" ||
                                                 name.ends_with("falloff2_mul_c")
                                           : !isRead(name);
        const bool isHarmless = leavesPictureAlone(name) && name != "wfield_type";
        if (isStatic ? attribute.as_double() != 2 : isLeftOut && !isHarmless && !isNeutral(name, value))
            names.emplace_back(name);
    }
    return names;
}

} // namespace gasket
