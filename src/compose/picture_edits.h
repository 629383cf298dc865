#pragma once
// Gives a scene a picture or takes it away, with all that follows from that.

#include "scene/scene.h"

namespace gasket {

/// Makes the file the scene's picture. One that has no place yet goes over the figure, whose box is given.
/// The mode of copies then copies it, and any other shows it.
void takeOriginal(Scene& scene, Attachment file, const Box& figure);
/// Takes away the picture, and all that needs one.
void removeOriginal(Scene& scene);

} // namespace gasket
