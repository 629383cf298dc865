#include "os/posix/dialect.h"
#include "os/process.h"

namespace gasket {
namespace {

class ProgramDialog : public SystemDialog {
public:
    explicit ProgramDialog(const std::vector<std::string>& command) : process_(command) {}

    std::optional<Path> poll() override {
        const std::optional<int> status = process_.status();
        if (!status)
            return std::nullopt;
        const std::string name = *status == 0 ? process_.output() : "";
        return name.substr(0, name.rfind('\n'));
    }

private:
    Process process_;
};

} // namespace

std::unique_ptr<SystemDialog> openSystemDialog(const SystemDialog::Request& request) {
    const std::vector<std::string> command = dialogCommand(request);
    return command.empty() ? nullptr : std::make_unique<ProgramDialog>(command);
}

} // namespace gasket
