#include "formats/pasted/latex.h"

#include "base/error.h"
#include "base/text.h"

#include <map>
#include <vector>

namespace gasket {
namespace {

class LatexConverter {
public:
    explicit LatexConverter(std::string_view text) : rest_(text) {}

    std::string all() {
        std::string plain;
        while (!rest_.empty())
            plain += next();
        return plain;
    }

private:
    enum class Context { Matrix, Table, Lines };

    bool isIn(Context context) const { return !contexts_.empty() && contexts_.back() == context; }

    /// What is in braces, or else one sign.
    std::string argument() {
        constexpr int deepest = 32;
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        if (rest_.empty() || ++depth_ > deepest)
            refuse("the LaTeX is cut off, or nests deeper than the limit of {}", deepest);
        const bool isGroup = rest_.front() == '{';
        rest_.remove_prefix(isGroup ? 1 : 0);
        std::string plain = isGroup ? "" : next();
        while (isGroup && !rest_.empty() && rest_.front() != '}')
            plain += next();
        rest_.remove_prefix(isGroup && !rest_.empty() ? 1 : 0);
        --depth_;
        return plain;
    }

    std::string next() {
        if (rest_.front() == '{')
            return argument();
        const char c = rest_.front();
        rest_.remove_prefix(1);
        if (c == '\\' && !rest_.empty())
            return command();
        if (c == '^') {
            const std::string power = argument();
            return power == "\u00B0" || power == "'" ? power : "^(" + power + ")";
        }
        if (c == '_')
            return "_" + replaced(replaced(argument(), "+", ""), "-", "");
        if (c == '&')
            return isIn(Context::Matrix) ? "," : isIn(Context::Table) ? "|" : "";
        if (c == '\n' && isIn(Context::Matrix)) {
            heldLines_ += c;
            return " ";
        }
        if (c == '\n')
            return std::exchange(heldLines_, "") + c;
        return c == '$' || c == '~' ? " " : std::string(1, c);
    }

    std::string begin(const std::string& name) {
        const bool isArray = name == "array";
        if (isArray || name.starts_with("tabular"))
            argument(); // how its columns are aligned
        const bool isMatrix = name.ends_with("matrix") || (isArray && isInBrackets_);
        contexts_.push_back(isMatrix                                 ? Context::Matrix
                            : isArray || name.starts_with("tabular") ? Context::Table
                                                                     : Context::Lines);
        return isMatrix ? "[[" : "";
    }

    std::string end() {
        argument();
        const bool wasMatrix = isIn(Context::Matrix);
        if (!contexts_.empty())
            contexts_.pop_back();
        return wasMatrix ? ",]]" : ""; // the comma stops spaces from splitting cells
    }

    /// Brackets that only hold a matrix are part of it.
    std::string fence(bool opens) {
        const std::string sign = argument();
        if (opens)
            isInBrackets_ =
                trimmed(rest_).starts_with("\\begin{array}") || trimmed(rest_).starts_with("\\begin{matrix}");
        const bool isDropped = isInBrackets_ && !isIn(Context::Matrix);
        isInBrackets_ = isInBrackets_ && (opens || isIn(Context::Matrix));
        return isDropped || sign == "." ? "" : sign;
    }

    std::string command() {
        static const std::map<std::string_view, std::string_view> words{
            {"cdot", "*"},    {"times", "*"},   {"circ", "\u00B0"},   {"degree", "\u00B0"},
            {"prime", "'"},   {"mapsto", "->"}, {"to", "->"},         {"rightarrow", "->"},
            {"hline", ""},    {"toprule", ""},  {"midrule", ""},      {"bottomrule", ""},
            {"quad", " , "},  {"qquad", " , "}, {"displaystyle", ""}, {"centering", ""},
            {"big", ""},      {"Big", ""},      {"bigl", ""},         {"bigr", ""},
            {"nonumber", ""}, {"top", "T"},     {"varphi", "phi"}};
        const std::string name(rest_.substr(0, std::max<size_t>(lettersAt(rest_).size(), 1)));
        rest_.remove_prefix(name.size());
        if (name == "\\")
            return isIn(Context::Matrix)                                ? ",],["
                   : trimmed(rest_.substr(0, rest_.find('\n'))).empty() ? ""
                                                                        : "\n";
        if (name == "begin" || name == "end")
            return name == "end" ? end() : begin(argument());
        if (name == "left" || name == "right")
            return fence(name == "left");
        if (name.ends_with("frac") || name == "binom") {
            const std::string above = argument();
            return name == "binom" ? fmt::format("[{},{}]", above, argument())
                                   : fmt::format("(({})/({}))", above, argument());
        }
        if (name == "sqrt" || name == "bar" || name == "overline")
            return fmt::format(" {}({})", name == "sqrt" ? name : "conj", argument());
        if (name == "phantom" || name == "label") {
            argument();
            return "";
        }
        if (name.starts_with("text") || name.starts_with("math") || name == "vec" || name == "operatorname")
            return argument();
        if (words.contains(name))
            return std::string(words.at(name));
        return name == "%" || name == "{" || name == "}" ? name : isLetter(name[0]) ? " " + name + " " : " ";
    }

    std::string_view rest_;
    std::vector<Context> contexts_;
    std::string heldLines_;
    int depth_ = 0;
    bool isInBrackets_ = false;
};

} // namespace

std::string withoutLatex(std::string_view text) {
    for (const std::string_view sign : {"\\begin{", "frac", "\\sqrt", "\\cdot", "\\mapsto", "\\left", "\\bar",
                                        "\\overline", "_{", "\\\\\n"})
        if (contains(text, sign) && (sign != "frac" || contains(text, '\\')))
            return LatexConverter(text).all();
    return std::string(text);
}

} // namespace gasket
