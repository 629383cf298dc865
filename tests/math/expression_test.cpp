#include "base/error.h"
#include "math/complex_number.h"
#include "math/number.h"
#include "support/scenes.h"

namespace gasket {
namespace {

std::string refusalOfNumber(const std::string& text) {
    return refusalOf([&] { Number(text).value(); });
}

TEST(Expression, FollowsTheUsualPrecedence) {
    EXPECT_EQ(Number("1+2*3^2").value(), 19);
    EXPECT_EQ(Number("-2^2").value(), -4);
    EXPECT_EQ(Number("2^3^2").value(), 512);
    EXPECT_EQ(Number("2^-1").value(), 0.5);
    EXPECT_EQ(Number("8/4/2 - (1-3)").value(), 3);
}

TEST(Expression, IsExactFarPastADouble) {
    EXPECT_LT(log2Of(Number("1/3").real(4000) * 3 - 1), -3990);
    EXPECT_LT(log2Of(mpfr::sqr(Number("sqrt(3)/2").real(4000)) - 0.75), -3990);
    EXPECT_LT(log2Of(Number("0.1").real(4000) * 10 - 1), -3990);
    EXPECT_EQ(Number("2^341+1").whole(), (Integer(1) << 341) + 1);
}

TEST(Expression, SurvivesCancellation) {
    EXPECT_EQ(Number("(1+1e-300)-1").value(), 1e-300);
    EXPECT_EQ(Number("sin(pi)").value(), 0);
}

TEST(Number, HasOneSpelling) {
    EXPECT_EQ(Number("1e12"), Number("1000000000000"));
    EXPECT_EQ(Number("1.0e+012"), Number("1000000000000"));
    EXPECT_EQ(Number("\u2212.50").text(), "-0.5");
}

TEST(Expression, NamesWhatIsWrong) {
    EXPECT_THAT(refusalOfNumber("1/0"), HasSubstr("divides by zero"));
    EXPECT_THAT(refusalOfNumber("0,5"), HasSubstr("write decimals with a point"));
    EXPECT_THAT(refusalOfNumber("(1+2"), HasSubstr("closing ')'"));
    EXPECT_THAT(refusalOfNumber("sqrt(-1)"), HasSubstr("no finite real value"));
    EXPECT_THAT(refusalOfNumber("nan"), HasSubstr("is not a number"));
    EXPECT_THAT(refusalOfNumber("1 2"), HasSubstr("goes wrong at '2'"));
}

TEST(Expression, RefusesWhatIsPastALimit) {
    for (const std::string& text :
         {std::string("9^9^9^9"), std::string("1e99999999999999999999"), std::string("exp(1e9)"),
          std::string(50'000, '('), std::string(50'000, '-') + "1", std::string(300'000, '1')})
        EXPECT_THAT(refusalOfNumber(text), HasSubstr("limit")) << text.substr(0, 20);
}

TEST(Expression, MayBeComplexAndIsAsExact) {
    const auto errorOf = [](const char* text, const char* real, const char* imaginary) {
        const ExactComplex wanted{Number(real).real(2000), Number(imaginary).real(2000)};
        return log2Of((ComplexNumber(text).exactly(2000) - wanted).modulus());
    };
    EXPECT_LT(errorOf("1.91 + 0.05i", "1.91", "0.05"), -1990);
    EXPECT_LT(errorOf("exp(2*pi*i/3)", "-1/2", "sqrt(3)/2"), -1990);
    EXPECT_LT(errorOf("sqrt(-3)/(1+i)^2", "sqrt(3)/2", "0"), -1990);
    EXPECT_THROW(ComplexNumber("1/(i*i+1)"), InputError);
}

} // namespace
} // namespace gasket
