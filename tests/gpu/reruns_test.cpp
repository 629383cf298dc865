#include "os/system.h"
#include "support/pictures.h"

namespace gasket {
namespace {

std::string driversText(GLenum name) {
    return reinterpret_cast<const char*>(glGetString(name));
}

// If Mesa passed over these variables, each rerun in CMakeLists.txt would only repeat the first run.
TEST(Reruns, GetTheDeviceThatTheyAskFor) {
    const std::optional<std::string> name = environmentVariable("force_gl_renderer");
    const std::optional<std::string> version = environmentVariable("MESA_GL_VERSION_OVERRIDE");
    if (!name && !version)
        GTEST_SKIP() << "this is no rerun";
    renderer();
    if (driversText(GL_VERSION).find("Mesa") == std::string::npos)
        GTEST_SKIP() << "only Mesa can stand in for another device";
    if (name) {
        EXPECT_EQ(driversText(GL_RENDERER), *name);
    }
    if (version) {
        EXPECT_THAT(driversText(GL_VERSION), testing::StartsWith(*version));
    }
}

} // namespace
} // namespace gasket
