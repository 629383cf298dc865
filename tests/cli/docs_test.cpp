#include "base/text.h"
#include "compose/keys.h"
#include "support/commands.h"
#include "support/detail.h"

#include <cstring>
#include <set>

namespace gasket {
namespace {

const Path projectFolder = GASKET_SOURCE;

Words manualPages() {
    Words pages{"README.md"};
    for (const std::string& name : filesIn(projectFolder / "docs"))
        if (name.ends_with(".md"))
            pages.push_back("docs/" + name);
    return pages;
}

/// Every stretch of the text that lies between `open` and `close`.
Words stretchesOf(const std::string& text, const std::string& open, const std::string& close) {
    Words stretches;
    for (size_t end = 0, start = 0; (start = text.find(open, end)) != std::string::npos;) {
        start += open.size();
        end = text.find(close, start);
        stretches.push_back(text.substr(start, end - start));
    }
    return stretches;
}

/// A construction may grow from nothing, so a film is judged from its middle on.
bool haveDetail(const std::vector<Image>& frames) {
    constexpr double leastDetail = 0.02; // a bare line across the picture has about as much
    return !frames.empty() && std::all_of(frames.begin() + std::ssize(frames) / 2, frames.end(),
                                          [](const Image& frame) { return detailIn(frame) > leastDetail; });
}

size_t differentCountsIn(const std::string& pfm) {
    const size_t start = pfm.find("-1.0\n") + 5;
    std::vector<float> counts((pfm.size() - start) / sizeof(float));
    std::memcpy(counts.data(), &pfm[start], counts.size() * sizeof(float));
    return std::set(counts.begin(), counts.end()).size();
}

bool showsSomething(const Path& file) {
    constexpr size_t fewestParts = 10;
    const std::string kind = file.extension();
    const std::string bytes = bytesOf(file);
    if (kind == ".png")
        return haveDetail({readPng(file)});
    if (kind == ".mp4" || kind == ".webm" || kind == ".gif")
        return haveDetail(framesOf(file));
    if (kind == ".toml" || kind == ".ifs" || kind == ".flame") {
        Scene scene = Catalogue::open(file.string()).scene(0);
        scene.size = {64, 36};
        return haveDetail({rendered(scene)});
    }
    if (kind == ".pfm")
        return differentCountsIn(bytes) > fewestParts;
    if (kind == ".svg") // each of its points has two numbers with decimals
        return static_cast<size_t>(std::ranges::count(bytes, '.')) > 4 * fewestParts;
    if (kind == ".stl") // a header, and 50 bytes for each triangle
        return bytes.size() > 84 + 50 * fewestParts;
    // The pictures of a PDF or a deck are those of its talk, which the manual also writes as PNGs.
    return !bytes.empty();
}

using FileVersions = std::set<std::pair<Path, std::filesystem::file_time_type>>;

/// Hidden folders hold caches, such as the driver's.
FileVersions filesHere() {
    FileVersions files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("."))
        if (entry.is_regular_file() && entry.path().string().find("/.") == std::string::npos)
            files.emplace(entry.path(), entry.last_write_time());
    return files;
}

/// Returns how many files it wrote.
int expectBlockToDraw(const std::string& block) {
    const std::string here = std::filesystem::current_path();
    const FileVersions before = filesHere();
    const Outcome outcome =
        run({"bash", "-e", "-o", "pipefail", "-c", block},
            {"GASKET=" + testedProgram(), "HOME=" + here, "PATH=" + here + "/bin:" + std::getenv("PATH")});
    EXPECT_TRUE(succeeded(outcome));
    // A caption would pass for a picture.
    EXPECT_THAT(outcome.errors, testing::Not(HasSubstr("nothing of the figure")));
    int written = 0;
    for (const auto& version : filesHere())
        if (!before.contains(version)) {
            EXPECT_TRUE(showsSomething(version.first)) << version.first;
            ++written;
        }
    return written;
}

/// Blocks marked `sh` are run. Those marked `bash` set up, open a window or need a cluster. A `toml` block
/// that starts with a file's name in a comment is saved under it. `shortening` is shell code that may change
/// the `arguments` of each command, which has lost its --size by then.
void expectCommandsToWork(const std::string& shortening) {
    std::filesystem::create_directory("bin");
    writeAtomically("bin/gasket", R"(#!/bin/bash
arguments=("$@")
for i in "${!arguments[@]}"; do
    if [[ ${arguments[i]} == --size ]]; then unset "arguments[i]" "arguments[i + 1]"; fi
done
)" + shortening + R"(
exec "$GASKET" "${arguments[@]}"
)");
    std::filesystem::permissions("bin/gasket", std::filesystem::perms::owner_all);
    std::filesystem::create_symlink("bin/gasket", "run");
    int written = 0;
    for (const std::string& page : manualPages()) {
        const std::string text = bytesOf(projectFolder / page);
        for (const std::string& file : stretchesOf(text, "```toml\n# ", "```"))
            opened(std::string(linesOf(file)[0]), "# " + file);
        for (const std::string& block : stretchesOf(text, "```sh\n", "```")) {
            SCOPED_TRACE(fmt::format("{}:\n{}", page, block));
            written += expectBlockToDraw(block);
        }
    }
    EXPECT_GT(written, 0);
}

TEST(Docs, ShowCommandsThatWork) {
    // A range of frames needs the film's own rate. The self-test has tests of its own.
    expectCommandsToWork(R"(
if [[ $1 == render || $1 == record ]]; then arguments+=(--size 64x36); fi
if [[ $1 == record && $* != *--frames* && $* != *--fps* ]]; then arguments+=(--fps 2); fi
if [[ $1 == selftest ]]; then arguments+=(--help); fi)");
}

TEST(DocsSweep, ShowCommandsThatWorkWithAllTheirFrames) {
    expectCommandsToWork("if [[ $1 == render || $1 == record ]]; then arguments+=(--size 128x72); fi");
}

TEST(Docs, LinkToFilesThatExist) {
    for (const std::string& page : manualPages())
        for (const std::string& link : stretchesOf(bytesOf(projectFolder / page), "](", ")"))
            EXPECT_TRUE(link.starts_with("https:") ||
                        exists((projectFolder / page).parent_path() / link.substr(0, link.find('#'))))
                << page << ": " << link;
}

TEST(Docs, NameEveryKeyAndOption) {
    for (const Parameter* known : parameters())
        EXPECT_NE(bytesOf(projectFolder / "docs/scenes.md").find('`' + known->key + '`'), std::string::npos)
            << known->key;
    const Words options = stretchesOf(runGasket("record --help").output, "\n  --", " ");
    EXPECT_THAT(options, testing::Contains("fps"));
    for (const std::string& option : options)
        EXPECT_NE(bytesOf(projectFolder / "docs/command-line.md").find("`--" + option), std::string::npos)
            << option;
}

} // namespace
} // namespace gasket
