#pragma once
// Turns a shot into pixels. This is the entry to the gpu folder.

#include "gpu/accumulator.h"
#include "gpu/box_counter.h"
#include "scene/shot.h"

namespace gasket {

/// The one renderer behind the window, stills and films. It needs a current context.
///
/// A picture is made in three steps: `start` draws the geometry, `advance` plots points a batch at a
/// time, and `show` draws what there is so far.
class Renderer {
public:
    /// Throws InputError if the shot cannot be drawn. The picture is then the last one, or none.
    void start(const Shot& shot, const Request& request);
    /// Plots about this many more points, and returns how many it did.
    int64_t advance(int64_t points);
    /// The share of the points plotted so far; 1 when the picture is finished.
    double progress() const;
    void show(const Destination& destination);
    /// Shows the picture in the renderer's own target, which is left bound for reading.
    const Target& toneMap();
    /// Shows the picture as a frame of video, which has no transparency.
    void showAsVideo(VideoTarget& video);

    /// Starts a picture and advances it to its end, with pixels that depend on nothing but the arguments.
    /// `keepGoing` hears the progress, and can abandon the picture; then the result is false.
    bool complete(const Shot& shot, const Request& request, const std::function<bool(double)>& keepGoing);
    /// Calls `complete` and then `toneMap`. Null if the picture was abandoned.
    const Target* render(const Shot& shot, const Request& request,
                         const std::function<bool(double)>& keepGoing = nullptr);
    /// A small picture in one batch, however many points the scene asks for. It leaves the picture bound.
    const Target& sketch(const Scene& scene, Size size);
    /// A sketch with no words or marks, in a texture of its own: for the gallery, the slides and the minimap.
    Texture thumbnail(Scene scene, Size size);
    /// The tile's linear values, from the bottom row up: points in each pixel, or the share covered.
    std::vector<float> linearValues() const;

    /// The least that a first batch should have, for a moving picture to be as bright as a still one.
    double leastPoints() const;
    double leastRate() const { return tools_.walkers->leastRate(); }
    /// Whether a pane of the layout is known to have none of its figure, and not by the user's choice. It may
    /// bind another target.
    bool hasLostFigure(size_t pane);
    /// How many walkers are at work in the pane that has fewest.
    int walkers() const;
    BoxCounter& boxCounter() { return boxCounter_; }
    const Layout& layout() const { return layers_[0].layout; }
    FigureCache& figures() { return layers_[0].composer.figures(); }

private:
    struct Slot {
        MakeAccumulator make = nullptr;
        std::unique_ptr<Accumulator> accumulator;
        glm::vec4 backdrop{0};
    };
    /// One of the two scenes of a shot.
    struct Layer {
        explicit Layer(BoxCounter& counter) : composer(std::ref(counter)) {}

        Composer composer;
        Layout layout;
        Look look;
        std::vector<Slot> slots; ///< for each pane
    };

    void start(Layer& layer, Layout layout, const Look& look);
    void show(Layer& layer, const Destination& destination);
    void showOverUnderlay(Slot& slot, const Pane& pane, const Destination& destination);
    void layMarksOver(const VideoTarget& video);
    bool isFilledByOnePane(const Layer& layer) const;
    std::vector<Accumulator*> accumulators() const;

    Tools tools_;
    BoxCounter boxCounter_;
    std::array<Layer, 2> layers_{Layer(boxCounter_), Layer(boxCounter_)};
    Target picture_{"the picture", GL_RGBA8};
    Target incoming_{"the picture that it dissolves into", GL_RGBA8};
    Target figure_{"a figure without its background", GL_RGBA8};
    Request request_;
    float mix_ = 0;
};

/// Whether any pane's picture is a draft, which is to be replaced once the view rests.
bool hasDraft(const Layout& layout);

/// The bound target's pixels as RGBA, from the bottom row up. The memory of `pixels` is reused.
std::vector<uint8_t> readPixels(Size size, std::vector<uint8_t> pixels = {});

} // namespace gasket
