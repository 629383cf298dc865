#pragma once
// The base of the accumulators that show a coarse preview while the view moves.

#include "gpu/accumulator.h"
#include "gpu/coarseness.h"

namespace gasket {

/// Coarse while it moves, and fine at rest. On a device too slow to draw the whole picture in a frame, the
/// first batch goes on a preview with fewer samples, which is shown until the real picture has overtaken it.
class PreviewingAccumulator : public Accumulator {
public:
    void start(const Pane& pane, const Request& request) final;
    void goStraightToEnd() override { stage_ = Stage::Fine; }
    int64_t advance(int64_t amount) final;
    void show(const Destination& destination) final;

protected:
    enum class Stage { Undecided, Coarse, Fine };

    explicit PreviewingAccumulator(Coarseness::Range range) : coarseness_(range) {}
    Stage stage() const { return stage_; }
    double coarseness() const { return coarseness_.value(); }
    void followCoarseness(double wanted) { coarseness_.follow(wanted); }

    /// False if a picture of this kind is never worth previewing.
    virtual bool startFine(const Pane& pane, const Request& request) = 0;
    /// Spends about this much work on a preview, and returns how much. None if the fine picture will do.
    virtual std::optional<int64_t> preview(int64_t amount) = 0;
    virtual int64_t refine(int64_t amount) = 0;
    /// Whether the fine picture is now the better of the two.
    virtual bool hasOvertaken() const = 0;
    virtual void showPreview(const Destination& destination) = 0;
    virtual void showFine(const Destination& destination) = 0;

private:
    Coarseness coarseness_;
    Stage stage_ = Stage::Fine;
};

} // namespace gasket
