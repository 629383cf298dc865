#pragma once
// What commands and panels do to the figure, the view, the slides and the marks. Any of these may throw
// InputError.

#include "figures/construction.h"
#include "ui/state/editor.h"
#include "ui/state/messages.h"

namespace gasket {

void switchMode(Editor& editor, const std::string& mode);
void changeDetail(Editor& editor, int by);
void followZoom(Editor& editor);
/// Makes the file the picture in the world.
void takePicture(Editor& editor, const Attachment& file);
void addPictureMark(Editor& editor, const Attachment& file);
/// Nudges the maps, so that their copies cover the picture better.
void improve(Editor& editor);
/// Gives a point to the marking that is under way.
void markPoint(Editor& editor, Point world);
/// Edits with the view held still, since the figure must not refit itself under the user's hand.
void editInPlace(Editor& editor, const Change& change);
void undo(Editor& editor);
void redo(Editor& editor);

void zoomByKey(Editor& editor, int by);
/// A direction has y up.
void panByKey(Editor& editor, Point direction);
/// Turns the camera round a figure in space, by degrees across and up.
void orbitView(Editor& editor, Point degrees);
void fitView(Editor& editor);
void returnToFigure(Editor& editor);
void viewAlongAxis(Editor& editor);
void toggleDive(Editor& editor);
/// Zooms out without end, or stops. It makes the figure go on outwards, if need be.
void toggleRise(Editor& editor);

void addSlide(Editor& editor);
/// Makes a slide of a draft that has words or marks of its own. Call it before another slide or figure takes
/// the canvas, and before the talk is saved or handed on.
void keepDraft(Editor& editor);
/// It says so if the link must leave a picture out.
std::string linkToShare(Editor& editor, Messages& messages, bool withNotes);
void duplicateSlide(Editor& editor);
/// Moves the selected slide by so many places.
void moveSlide(Editor& editor, int by);
void deleteSlide(Editor& editor);
void selectSlide(Editor& editor, size_t slide, bool editing);
/// Glides to the next slide, or to the one before.
void changeSlide(Editor& editor, int by);

/// Deletes the selected mark, if there is one.
void deleteMark(Editor& editor);
/// Moves the selected mark by a small step; y is up.
void nudgeMark(Editor& editor, Point direction);

/// If what was pasted into a box, turning `before` into `after`, is a whole L-system, it becomes the figure.
bool takePastedLSystem(Editor& editor, Messages& messages, std::string_view before, std::string_view after);

} // namespace gasket
