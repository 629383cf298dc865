#pragma once
// The panels and dialogs, each with a source file of its own. All are drawn afresh in every frame, from the
// session. Those that are classes also remember something that is no part of the session.

#include "constructions/space/printing.h"
#include "ui/panels/arrangement.h"
#include "ui/panels/gallery_panel.h"
#include "ui/session/session.h"
#include "ui/toolkit/theme.h"

namespace gasket {

/// The part of the Teach panel that works out a figure's dimension: from its maps, and by counting boxes.
class DimensionPanel {
public:
    void draw(Session& session);

private:
    std::optional<Scene> measured_;
    std::optional<BoxCounting> counting_;
};

/// The choice of construction, and its own controls.
void drawFigurePanel(Session& session);
/// Its part for the scene's picture and the collage.
void drawPicturePanel(Session& session);
class Fields;
/// The palette as a bar, with stops to drag and colour.
void drawGradientEditor(Session& session, Fields& fields);
/// Colours and sizes, and the window's preferences.
void drawLookPanel(Session& session);
/// The game by hand, the dimension, and pictures side by side.
void drawTeachPanel(Session& session, DimensionPanel& dimension);
/// What a slide says and shows, how it is reached, and how it is presented.
void drawSlidePanel(Session& session);
/// The top of the Slide panel: the tools that make marks, and the selected mark's own settings.
void drawMarkPanel(Session& session);

/// Exports of the canvas, recording the window, and playing the slides as a film.
class FilmPanel {
public:
    void draw(Session& session);

private:
    void drawExport(Session& session);
    void drawFinishing(Files& files);
    void drawPrinting(Session& session);
    void drawCutting(Session& session);

    Print print_{.up = UpAxis::Z, .height = 80};
    double cutHeight_ = 200; ///< millimetres
    size_t motion_ = 0, rate_ = 1;
    double seconds_ = 10, decades_ = 3;
    bool hadSlides_ = false, blurs_ = false;
    Path sound_;
};

/// The file buttons, the tabs, and the panel of the chosen tab.
class SidePanel {
public:
    explicit SidePanel(Session& session) : session_(session) {}

    static float width() { return units(336); }
    void draw(const Box& place);

private:
    Session& session_;
    GalleryPanel gallery_{session_};
    DimensionPanel dimension_;
    FilmPanel film_;
};

/// Under the canvas: the slides as thumbnails, and whether the canvas is one of them or a draft.
class SlideStrip {
public:
    static float height() { return units(146); }
    void draw(Session& session, const Box& place);

private:
    void drawCards(Session& session);

    std::map<Document::Slide, Texture> thumbnails_;
    Size thumbnailSize_;
    Document::Slide dragged_;
    bool hasMoved_ = false;
    std::optional<size_t> scrolledTo_;
};

/// The contents of the dialog that exports a talk: as a PDF, a deck, pictures, clips, a film or a link.
class ExportDialog {
public:
    void draw(Session& session);

private:
    size_t kind_ = 0;
    bool linksNotes_ = false;
};

/// The magnification, and buttons for the view and the talk. Those that do not fit in one row get more rows.
void drawToolbar(Session& session, const Box& place, bool isNarrow);
double toolbarHeight(Session& session, double width, bool isNarrow);
/// While presenting: the slide's number, and buttons to go on, go back and leave. With no bar for them, the
/// buttons show only when the pointer comes to their corner.
void drawTalkButtons(Session& session, const Arrangement& parts);
/// For a newcomer: three things to do. It returns false once it has been put away.
bool drawWelcome(Session& session, const Arrangement& parts);

/// Messages, the progress of exports, and offers. Some of these show even when the overlay is hidden.
void drawNotices(Session& session, const Box& canvas);
/// Asks what is to become of unsaved work, when something waits on that.
void drawUnsavedQuestion(Session& session);
/// The list that `?` shows.
void drawKeyList(Session& session);

} // namespace gasket
