#pragma once
// Opening, saving, exporting and quitting, such that no work is lost.

#include "formats/catalogue.h"
#include "ui/state/editor.h"
#include "ui/state/exporter.h"
#include "ui/state/messages.h"
#include "ui/state/recents.h"

namespace gasket {

/// A request for a file's name, which the file dialog puts to the user.
struct FileQuestion {
    std::string verb;
    std::vector<std::string> extensions;
    std::string suggestion; ///< a name to save under; empty when opening
    /// If it throws, the question stays open and shows why.
    std::function<void(const Path&)> answer;

    /// The name with the first of the extensions added, unless it has one of them already. So "Lesson 3.1"
    /// gets one.
    Path completed(Path name) const;
};

/// What becomes of a picture that is dropped, pasted or opened.
enum class PictureUse { World, Mark, Palette };

/// A window's dealings with files. Any of its methods may throw.
class Files {
public:
    /// The entries of the last file opened that had several.
    struct EntryList {
        Catalogue catalogue;
        Path file;
    };
    enum class Answer { Save, Discard, Cancel };

    Files(Editor& editor, Messages& messages) : editor_(editor), messages_(messages) {}

    Recents recents;
    Exporter exporter;
    std::shared_ptr<const EntryList> entryList;
    std::string ambiguity; ///< the ways in which a pasted text could be read, until the user picks one
    std::optional<FileQuestion> question;
    bool hasFolders = true; ///< as in Window::Abilities

    PictureUse pictureUse = PictureUse::World;
    bool hasTakenPicture = false; ///< into the world, since this was last cleared

    /// A scene file replaces the document. Anything else is a figure, a palette or a picture for it.
    void open(const Path& path);
    void openText(std::string_view text);
    void usePicture(const Attachment& file);
    void openRecent(const Recents::Entry& entry);
    /// A figure goes on the canvas and leaves the slides alone; a talk is opened.
    void pick(Scene scene, Document::Origin origin);
    void startAfresh();
    void askToOpen();
    void askForPalette();
    void askForPicture();
    void askForSound(std::function<void(const Path&)> use);
    void askForVoice();
    /// The browser's file chooser was closed with nothing chosen.
    void cancelChoice();
    void save(const std::function<void()>& then = nullptr);
    void askToSave(const std::function<void()>& then = nullptr);
    /// `wanted.output` is the name to suggest. A numbered export gets a number in whichever name is given.
    void askToExport(const Export& wanted, const std::vector<std::string>& extensions,
                     bool isNumbered = false);
    void askToQuit();

    /// Whether something waits for the user to say what becomes of unsaved work.
    bool isAskingAboutChanges() const { return waiting_ != nullptr; }
    void answer(Answer answer);
    bool hasQuit() const { return hasQuit_; }

    /// The document's name, with a mark if it is modified.
    std::string title();
    /// Keeps a copy under Recent, unless nothing has been done.
    void remember();
    /// Writes the copy that is offered after a crash.
    void keepRunning() { recents.keepRunning(work()); }
    /// Reports finished exports, reloads the document's file if it has changed, and writes the copy against a
    /// crash.
    void doChores();
    /// `isBare` says that the window was opened on nothing in particular.
    void close(bool isBare);

private:
    void openCatalogue(const Catalogue& catalogue, const Path& file);
    void replaceDocument(Document::Origin origin);
    /// Does `work`, once the user has said what becomes of any unsaved changes.
    void afterAsking(std::function<void()> work);
    /// Gives it to the selected slide: for the whole of it, or else for its first click that has none.
    void useVoice(const Path& path);
    void usePalette(const Settings& settings);
    void saveAs(const Path& path, const std::function<void()>& then);
    Recents::Work work();
    void keepCopy();
    std::vector<std::string> ownExtensions() const;
    /// A name to save the document under.
    std::string suggestedName();

    Editor& editor_;
    Messages& messages_;
    std::function<void()> waiting_;
    bool wantsPicture_ = false;
    bool hasQuit_ = false;
};

/// An entry as a document of its own. `file` is empty for a preset.
Document::Origin originOf(const Catalogue& catalogue, size_t index, const Path& file);

/// A name with the date and time, in the current folder, that no file has yet.
Path datedName(const char* extension);

} // namespace gasket
