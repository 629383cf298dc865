#include "gpu/device/context.h"
#include "os/files.h"
#include "support/commands.h"
#include "support/pictures.h"
#include "support/sounds.h"

#include <gmock/gmock.h>

namespace gasket {
namespace {

/// Each test starts in an empty folder of its own, and fails if OpenGL reported an error.
class Surroundings : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        std::filesystem::current_path(folder_.emplace().path());
        setenv("XDG_STATE_HOME", (*folder_ / "state").c_str(), 1);
        useNoSoundDevices(settings_.emplace() / "alsa.conf"); // no test may open the user's own microphone
    }
    void OnTestEnd(const testing::TestInfo& /*test*/) override {
        EXPECT_THAT(takeGlErrors(), testing::IsEmpty());
        std::filesystem::current_path(folder_->path().parent_path());
        folder_.reset();
        settings_.reset();
    }
    void OnTestProgramEnd(const testing::UnitTest& /*all*/) override { dropRenderer(); }

    std::optional<TemporaryFolder> folder_, settings_;
};

} // namespace
} // namespace gasket

int main(int count, char** arguments) {
    setenv("GASKET_GL_DEBUG", "1", 1);
    setenv("GASKET_OWN_DIALOG", "1", 1);
    unsetenv("GASKET_STATE");
    setenv("GASKET_EXPORTER", gasket::testedProgram().c_str(), 1);
    setenv("RC_PARAMS", "seed=1", 0);
    unsetenv("DISPLAY"); // no test may open a window on the user's desktop
    unsetenv("WAYLAND_DISPLAY");
    setenv("JACK_DEFAULT_SERVER", "none-for-tests", 1);
    testing::InitGoogleMock(&count, arguments);
    testing::UnitTest::GetInstance()->listeners().Append(new gasket::Surroundings);
    return RUN_ALL_TESTS();
}
