#include "support/desktop.h"

#include "base/error.h"
#include "base/text.h"

#include <arpa/inet.h>
#include <cstring>
#include <sstream>
#include <thread>

namespace gasket {
namespace {

constexpr const char* probeFile = "state/probe";

} // namespace

void Desktop::launch(std::string_view options, Words environment) {
    // GLFW unloads the X and GL libraries at the end, and what their globals held then looks like a leak.
    std::filesystem::remove(probeFile);
    environment.insert(environment.end(), {"DISPLAY=" + display_.name(), "ASAN_OPTIONS=detect_leaks=0",
                                           std::string("GASKET_PROBE=") + probeFile});
    program_.emplace(gasketCommand(options), environment);
    if (!eventually([&] { return program_->status() || std::filesystem::exists(probeFile); }) ||
        program_->status())
        fail("the window did not open: {}", program_->errors());
    act("mousemove 1200 400"); // with no window manager, the keys go to whatever is under the mouse
}

void Desktop::act(std::string_view commands, const Words& verbatim) {
    Words command{"xdotool"};
    for (const std::string_view word : wordsOf(commands))
        command.emplace_back(word);
    command.insert(command.end(), verbatim.begin(), verbatim.end());
    EXPECT_TRUE(succeeded(run(command, {"DISPLAY=" + display_.name()})));
}

void Desktop::drag(Point from, Point to) {
    const auto moveTo = [](Point at) { return fmt::format("mousemove {:.0f} {:.0f} ", at.x, at.y); };
    act(moveTo(from) + "mousedown 1 " + moveTo((from + to) / 2.0) + moveTo(to) + "mouseup 1");
}

Box Desktop::find(const std::string& item) const {
    Box place;
    const auto isShown = [&] {
        std::istringstream lines(bytesOf(probeFile));
        std::string name;
        std::getline(lines, name);
        while (lines >> place.low.x >> place.low.y >> place.high.x >> place.high.y &&
               std::getline(lines, name))
            if (trimmed(name) == item)
                return true;
        return false;
    };
    if (!eventually(isShown))
        fail("the window does not show {}", quote(item));
    return place;
}

void Desktop::click(const std::string& item) {
    const Point at = find(item).centre();
    act(fmt::format("mousemove {:.0f} {:.0f} click 1", at.x, at.y));
}

void Desktop::resize(Size size) {
    act(fmt::format("search --class gasket windowsize --sync {} {}", size.width, size.height));
}

Scene Desktop::quit() {
    act("key ctrl+q ctrl+q");
    if (!eventually([&] { return program_->status().has_value(); }))
        fail("the window did not close");
    EXPECT_EQ(program_->status(), 0);
    EXPECT_THAT(program_->errors(), testing::Not(HasSubstr("OpenGL error")));
    const Path last = "state/gasket/last.toml"; // a window that was opened on nothing and left so keeps none
    return exists(last) ? Catalogue::open(last).scene(0) : preset("sierpinski");
}

Image Desktop::canvas() const {
    // XWD: big-endian words, then a colour table, then rows of blue, green, red and a spare byte.
    const std::string file = bytesOf(display_.screenFile());
    std::array<uint32_t, 25> header{};
    std::memcpy(header.data(), file.data(), sizeof header);
    const size_t first = ntohl(header[0]) + 12 * ntohl(header[19]), stride = ntohl(header[12]);
    const Size size{700, 450};
    std::string bytes(4 * size.area(), '\xFF');
    char* next = bytes.data();
    for (size_t y = 0; y < static_cast<size_t>(size.height); ++y)
        for (size_t x = 0; x < static_cast<size_t>(size.width); ++x) {
            const char* pixel = &file.at(first + (120 + y) * stride + 4 * (420 + x));
            std::reverse_copy(pixel, pixel + 3, next);
            next += 4;
        }
    return flipped(size, bytes);
}

Image Desktop::settledCanvas() const {
    Image image;
    EXPECT_TRUE(eventually([&] {
        if (!bytesOf(probeFile).starts_with("settled"))
            return false;
        const Image before = std::exchange(image, canvas());
        return before == image;
    }));
    return image;
}

testing::AssertionResult Desktop::comesTo(const std::function<bool(const Scene&)>& holds) {
    const Path kept = fmt::format("state/gasket/running-{}.toml", program_->id());
    const bool held = eventually([&] { return exists(kept) && holds(Catalogue::open(kept).scene(0)); });
    return testing::AssertionResult(held) << "the scene is:\n" << bytesOf(kept) << program_->errors();
}

Point Desktop::screenOf(const Scene& scene, Point world) const {
    const Box place = find("canvas");
    Scene shown = scene;
    shown.size = {static_cast<int>(place.size().x), static_cast<int>(place.size().y)};
    const Point pixel = approximate(viewOf(shown).toPixels())(world);
    return {place.low.x + pixel.x, place.high.y - pixel.y};
}

} // namespace gasket
