#pragma once
// The files that a scene holds.

#include "scene/scene.h"

namespace gasket {

inline const std::vector<std::string> soundExtensions{".wav",  ".mp3",  ".m4a",  ".ogg",
                                                      ".opus", ".flac", ".aiff", ".aac"};
bool isSoundName(const std::string& name);
/// Stands for a voice or for gestures that cannot be read, so that the rest of their talk opens. It has no
/// bytes. Any other kind of file gets no stand-in.
Attachment lostPartOfTake(const std::string& name);

/// Each file of the scene, its panes and its slides, once. No two have the same name.
std::vector<Attachment> attachmentsOf(const Scene& scene);
Timing withoutVoice(const Timing& timing);
/// For a link or a text, which can hold none. The copy machine copies a square instead.
Scene withoutFiles(Scene scene);
/// "leaf-2.png" for "leaf.png" and 2.
std::string numberedName(const std::string& name, int number);

} // namespace gasket
