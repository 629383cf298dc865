#include "base/text.h"
#include "compose/keys.h"
#include "support/commands.h"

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
    const std::string here = std::filesystem::current_path();
    int blocks = 0;
    for (const std::string& page : manualPages()) {
        const std::string text = bytesOf(projectFolder / page);
        for (const std::string& file : stretchesOf(text, "```toml\n# ", "```"))
            opened(std::string(linesOf(file)[0]), "# " + file);
        for (const std::string& block : stretchesOf(text, "```sh\n", "```")) {
            EXPECT_TRUE(succeeded(run({"bash", "-e", "-o", "pipefail", "-c", block},
                                      {"GASKET=" + testedProgram(), "HOME=" + here,
                                       "PATH=" + here + "/bin:" + std::getenv("PATH")})))
                << page << ":\n"
                << block;
            ++blocks;
        }
    }
    EXPECT_GT(blocks, 0);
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
