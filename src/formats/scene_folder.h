#pragma once
// A scene's files as they lie on disk, in its folder.

#include "formats/scene_file.h"
#include "os/files.h"

namespace gasket {

/// Fetches from the folder, and follows no link out of it.
Fetch fetchingFrom(const Path& folder);
/// Puts the scene's files in the folder, and says what each is called there. None takes the place of another
/// file.
Naming storeFilesIn(const Path& folder, const Scene& scene);
/// A file that the user has named, wherever it lies.
Attachment attachmentFrom(const Path& path);
/// A picture that the user has named, wherever it lies. Throws InputError unless it can be read.
Attachment pictureFrom(const Path& path);

} // namespace gasket
