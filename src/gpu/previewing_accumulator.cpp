#include "gpu/previewing_accumulator.h"

namespace gasket {

void PreviewingAccumulator::start(const Pane& pane, const Request& request) {
    stage_ = startFine(pane, request) ? Stage::Undecided : Stage::Fine;
}

int64_t PreviewingAccumulator::advance(int64_t amount) {
    if (stage_ == Stage::Undecided) {
        const std::optional<int64_t> spent = preview(amount);
        stage_ = spent ? Stage::Coarse : Stage::Fine;
        if (spent)
            return *spent;
    }
    const int64_t did = refine(amount);
    if (hasOvertaken())
        stage_ = Stage::Fine;
    return did;
}

void PreviewingAccumulator::show(const Destination& destination) {
    if (stage_ == Stage::Undecided)
        advance(1);
    if (stage_ == Stage::Coarse)
        showPreview(destination);
    else
        showFine(destination);
}

} // namespace gasket
