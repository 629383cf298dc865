#pragma once

#include "compose/keys.h"
#include "compose/validate.h"
#include "constructions/chaos/chaos.h"
#include "constructions/lsystem/lsystem.h"
#include "figures/figure.h"
#include "formats/catalogue.h"

#include <gmock/gmock.h>

namespace gasket {

using testing::AllOf;
using testing::HasSubstr;

/// A preset at 256x256, with "KEY=VALUE" settings applied.
Scene sceneOf(const std::string& name, const std::vector<std::string>& settings = {});
View viewOf(const Scene& scene);
/// What the figure hands to a renderer.
Picture pictureOf(const Scene& scene, Purpose purpose = {});

/// The message of the InputError that `work` throws, or "accepted".
std::string refusalOf(const std::function<void()>& work);
/// The only scene, or the first, in a file made with this name and content.
Scene opened(const std::string& name, std::string_view bytes);
std::string bytesOf(const Path& path);

void PrintTo(const Scene& scene, std::ostream* out);

} // namespace gasket
