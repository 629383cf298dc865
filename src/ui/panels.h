#pragma once

#include "ui/fields.h"
#include "ui/thumbnail.h"

#include <map>

// The pages of the side panel, each in the file of its name. Those that remember anything are classes.
namespace gasket {

class GalleryPanel {
public:
    void draw(Workbench& bench);

private:
    struct Card {
        std::optional<Thumbnail> thumbnail;
        std::string note;
    };

    void drawCards(Workbench& bench, const Catalogue& catalogue, std::map<size_t, Card>& cards,
                   const Path& file);

    Catalogue presets_ = Catalogue::presets();
    std::map<size_t, Card> presetCards_, entryCards_;
    int entriesOpened_ = 0;
    Theme theme_ = Theme::Dark;
    float width_ = 0;
    bool showsEntries_ = false;
    std::string filter_;
};

void drawFigurePanel(Workbench& bench);
/// The part of it for corners and maps.
void drawSystemPanel(Fields& fields);
void drawLookPanel(Workbench& bench);

class TeachPanel {
public:
    void draw(Workbench& bench);

private:
    void drawDimensions(Workbench& bench);

    std::optional<Scene> measured_;
    std::optional<double> dimension_;
};

class FilmPanel {
public:
    void draw(Workbench& bench);

private:
    void drawExport(Workbench& bench);

    size_t motion_ = 0;
    double seconds_ = 10, decades_ = 3;
    size_t rate_ = 1;
    bool hadKeyframes_ = false;
};

/// The whole side panel: the file buttons, the tabs, the page and the speed.
class SidePanel {
public:
    static float width();
    void draw(Workbench& bench);

private:
    GalleryPanel gallery_;
    TeachPanel teach_;
    FilmPanel film_;
};

} // namespace gasket
