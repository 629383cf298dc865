#include "fuzz/targets.h"
#include "support/commands.h"
#include "support/property.h"

namespace gasket {
namespace {

struct FuzzTarget {
    const char* name;
    void (*read)(std::string_view);

    std::vector<Path> inputs() const {
        const Path folder = Path(GASKET_SOURCE) / "tests/fuzz/inputs" / name;
        std::vector<Path> paths;
        for (const std::string& file : filesIn(folder))
            paths.push_back(folder / file);
        return paths;
    }
};

constexpr std::array<FuzzTarget, 11> fuzzTargets{{{"archive", fuzz::archive},
                                                  {"picture", fuzz::picture},
                                                  {"expression", fuzz::expression},
                                                  {"flame", fuzz::flame},
                                                  {"ifs", fuzz::ifs},
                                                  {"l", fuzz::l},
                                                  {"map", fuzz::map},
                                                  {"palette", fuzz::palette},
                                                  {"pasted", fuzz::pasted},
                                                  {"scene", fuzz::scene},
                                                  {"tex", fuzz::tex}}};

TEST(Parsers, SurviveEveryKeptInput) {
    for (const FuzzTarget& target : fuzzTargets) {
        EXPECT_THAT(target.inputs(), testing::Not(testing::IsEmpty()));
        for (const Path& input : target.inputs())
            EXPECT_NO_THROW(target.read(bytesOf(input))) << input;
    }
}

RC_GTEST_PROP(Parsers, SurviveDamageToThoseInputs, ()) {
    for (const FuzzTarget& target : fuzzTargets) {
        std::string bytes = bytesOf(anyOf(target.inputs()));
        for (int blows = anyWhole(1, 3); blows > 0; --blows)
            bytes.replace(anyWhole(0, static_cast<int>(bytes.size())), anyWhole(0, 2), anyWhole(0, 2),
                          anyOf(std::string_view("019e.,-+^/([]{}=\"\n\xFF")));
        RC_LOG() << bytes;
        target.read(bytes); // throws at a fault
    }
}

} // namespace
} // namespace gasket
