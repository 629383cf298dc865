#pragma once
// All of one window's state, which its commands and panels work on.

#include "gpu/live_view.h"
#include "output/live_recorder.h"
#include "output/recording.h"
#include "ui/session/studio.h"
#include "ui/session/thumbnails.h"
#include "ui/state/explorer.h"
#include "ui/state/favourites.h"
#include "ui/state/files.h"
#include "ui/state/preferences.h"
#include "ui/state/talk.h"
#include "ui/toolkit/window.h"

namespace gasket {

struct Session {
    Session(Window& shown, Document::Origin origin)
        : window(shown), editor(std::move(origin), live.renderer().figures(), live.renderer().layout()) {
        files.hasFolders = window.abilities().hasFolders;
        editor.presenter.queries = queriesOf([this]() -> Renderer& { return sideRenderer; });
        editor.navigator.survey = editor.presenter.queries.survey;
    }

    Window& window;
    LiveView live;
    Renderer sideRenderer; ///< for thumbnails and measurements
    Editor editor;
    Messages messages;
    Files files{editor, messages};
    Talk talk{editor};
    Explorer explorer{editor};
    Favourites favourites;
    Thumbnails thumbnails;
    LiveRecorder recorder;
    Studio studio{*this, editor, talk};
    Preferences preferences;
    int framesOwed = 0;      ///< so many more are drawn, though nothing happens
    double frameSeconds = 0; ///< how long a frame takes, smoothed

    void requestFrame() { framesOwed = std::max(framesOwed, 1); }
};

} // namespace gasket
