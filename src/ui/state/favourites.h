#pragma once
// The figures that the user has starred. Each is a file in the state folder, and stays until it is unstarred.

#include "ui/state/file_store.h"

namespace gasket {

class Favourites {
public:
    Favourites();

    /// The latest first. Only the names are read, so that a thousand list as quickly as ten.
    const std::vector<std::string>& names() const { return names_; }
    void list();
    /// Throws InputError.
    Scene sceneOf(const std::string& name) const;

    /// False if it was starred already.
    bool add(const Scene& scene);
    void remove(const std::string& name);

    /// A slide for each, from the earliest. Throws InputError if they are too many.
    Scene asTalk() const;
    /// A scene file for each, in a new folder, or in a zip if the path ends so. Returns where they went.
    Path saveAll(const Path& path) const;

private:
    Path folder_;
    FileStore files_;
    std::vector<std::string> names_;
};

} // namespace gasket
