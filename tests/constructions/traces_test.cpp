#include "constructions/curved/generators.h"
#include "support/commands.h"
#include "support/scenes.h"

namespace gasket {
namespace {

std::vector<ExactMobius> generatorsWithTraces(const std::string& traces) {
    return generatorsOf(sceneOf("spirals", {"system.traces=" + traces}).system, 128);
}

Complex traceOfMap(const ExactMobius& map) {
    return approximate(map.a + map.d);
}

TEST(Traces, TakeAThirdForTheProduct) {
    const std::vector<ExactMobius> maps = generatorsWithTraces("['2.5 + 0.1*i', 3, '4 - 3*i']");
    EXPECT_LT((traceOfMap(maps[0]) - Complex{2.5, 0.1}).modulus(), 1e-12);
    EXPECT_LT((traceOfMap(maps[1]) - Complex{3}).modulus(), 1e-12);
    EXPECT_LT((traceOfMap(maps[0] * maps[1]) - Complex{4, -3}).modulus(), 1e-12);
    for (const ExactMobius& map : maps)
        EXPECT_LT((approximate(map.determinant()) - Complex{1}).modulus(), 1e-12);
}

TEST(Traces, KeepTheCommutatorParabolicWithEitherRootAsItIsPrinted) {
    // For 2 and 3, Markov's equation has the roots 3 - 2i and 3 + 2i.
    for (const auto& [third, root] :
         {std::pair{"3.0002 - 2*i", Complex{3, -2}}, {"3 + 1.9997*i", Complex{3, 2}}}) {
        const std::vector<ExactMobius> maps = generatorsWithTraces(std::string("[2, 3, '") + third + "']");
        EXPECT_LT((traceOfMap(maps[0] * maps[1]) - root).modulus(), 1e-12);
        EXPECT_LT((traceOfMap(maps[0] * maps[1] * maps[2] * maps[3]) - Complex{-2}).modulus(), 1e-12);
    }
}

} // namespace
} // namespace gasket
