#include "support/naive_turtle.h"

#include "math/polygon.h"

#include <complex>
#include <map>
#include <numbers>

namespace gasket {
namespace {

using Position = std::complex<double>;

struct Token {
    char letter;
    double amount;
};

std::vector<Token> tokensOf(const std::string& text, bool fractint) {
    std::vector<Token> tokens;
    for (size_t i = 0; i < text.size();) {
        Token token{text[i++], 0};
        if (fractint && std::string_view("\\/@C<>").find(token.letter) != std::string_view::npos) {
            std::string prefix, digits = "0";
            while (prefix.size() < 2 && (text[i] == 'I' || text[i] == 'Q'))
                prefix += text[i++];
            while (std::isdigit(text[i]) != 0 || text[i] == '.')
                digits += text[i++];
            token.amount = std::stod(digits);
            for (const char letter : prefix)
                token.amount = letter == 'I' ? 1 / token.amount : std::sqrt(token.amount);
        }
        if (token.letter != ' ')
            tokens.push_back(token);
    }
    return tokens;
}

std::vector<Stretch> obey(const std::vector<Token>& tokens, const LSystem& lsystem) {
    struct State {
        Point at{0};
        double heading = 0, secondHeading = 0, step = 1, sign = 1;
    } now;
    const bool fractint = lsystem.dialect == Dialect::Fractint;
    const std::string draws = fractint ? "FD" : lsystem.draws, moves = fractint ? "GM" : lsystem.moves;
    const double angle = lsystem.angle.value();
    std::vector<State> stack;
    std::vector<Stretch> segments;
    for (const auto [letter, amount] : tokens) {
        if (const bool drawn = draws.find(letter) != std::string::npos;
            drawn || moves.find(letter) != std::string::npos) {
            const double degrees =
                fractint && (letter == 'D' || letter == 'M') ? now.secondHeading : now.heading;
            const Position step = now.step * std::polar(1.0, degrees * std::numbers::pi / 180);
            const Point from = std::exchange(now.at, now.at + Point(step.real(), step.imag()));
            if (drawn)
                segments.push_back({from, now.at});
        } else if (letter == '+' || letter == '-') {
            now.heading += now.sign * (letter == '+' ? angle : -angle);
        } else if (letter == '|') {
            now.heading -= fractint ? angle * std::floor(180 / angle + 1e-9) : 180;
        } else if (letter == '\\' || letter == '/') {
            now.secondHeading += now.sign * (letter == '/' ? -amount : amount);
        } else if (letter == '!') {
            now.sign = -now.sign;
        } else if (letter == '@') {
            now.step *= amount;
        } else if (letter == '[') {
            stack.push_back(now);
        } else if (letter == ']') {
            now = stack.back();
            stack.pop_back();
        }
    }
    return segments;
}

double farthestFrom(const std::vector<Stretch>& targets, const std::vector<Stretch>& sources,
                    const Box& view) {
    double farthest = 0;
    for (Stretch source : sources) {
        if (!clipSegment(source.from, source.to, view))
            continue;
        for (const double share : {0.0, 0.5, 1.0}) {
            const Point point = glm::mix(source.from, source.to, share);
            double nearest = INFINITY;
            for (const auto& [from, to] : targets) {
                const double along =
                    glm::dot(point - from, to - from) / (glm::dot(to - from, to - from) + 1e-30);
                nearest =
                    std::min(nearest, glm::distance(point, glm::mix(from, to, std::clamp(along, 0.0, 1.0))));
            }
            farthest = std::max(farthest, nearest);
        }
    }
    return farthest;
}

std::vector<Stretch> segmentsOf(const Picture& picture) {
    std::vector<Stretch> segments;
    for (const Stroke& stroke : picture.geometry().drawing.strokes)
        segments.push_back({stroke.from, stroke.to});
    return segments;
}

} // namespace

std::optional<std::vector<Stretch>> naiveTurtle(const LSystem& lsystem, int order, size_t longest) {
    const bool fractint = lsystem.dialect == Dialect::Fractint;
    std::map<char, std::vector<Token>> rules;
    std::istringstream lines(lsystem.rules);
    for (std::string line; std::getline(lines, line);)
        rules[line[0]] = tokensOf(line.substr(line.find("->", 1) + 2), fractint);

    std::vector<Token> tokens = tokensOf(lsystem.axiom, fractint);
    for (int round = 0; round < order; ++round) {
        std::vector<Token> next;
        for (const Token token : tokens)
            if (const auto rule = rules.find(token.letter); rule != rules.end())
                next.insert(next.end(), rule->second.begin(), rule->second.end());
            else
                next.push_back(token);
        tokens = std::move(next);
        if (tokens.size() > longest)
            return std::nullopt;
    }
    return obey(tokens, lsystem);
}

std::optional<Affine> placementOf(const std::vector<Stretch>& naive, Scene scene) {
    // So large that no line is under a pixel, where several would be drawn as one.
    constexpr int side = 1'000'000'000;
    scene.size = {side, side};
    scene.view = {};
    const std::vector<Stretch> drawn = segmentsOf(pictureOf(scene));
    if (drawn.size() != naive.size())
        return std::nullopt;

    std::vector<std::pair<Position, Position>> pairs;
    for (size_t i = 0; i < naive.size(); ++i)
        for (const auto end : {&Stretch::from, &Stretch::to})
            pairs.emplace_back(Position((naive[i].*end).x, (naive[i].*end).y),
                               Position((drawn[i].*end).x, (drawn[i].*end).y));
    const auto first = pairs[0];
    const auto last =
        std::ranges::max(pairs, {}, [&](const auto& pair) { return std::abs(pair.first - first.first); });
    const Position scale = (last.second - first.second) / (last.first - first.first);
    const Position offset = first.second - scale * first.first;
    for (const auto& [from, to] : pairs)
        if (!(std::abs(scale * from + offset - to) < 1e-6 * side))
            return std::nullopt;
    return approximate(viewOf(scene).toPixels().inverse()) *
           Affine{scale.real(), -scale.imag(), scale.imag(), scale.real(), offset.real(), offset.imag()};
}

double farthestApart(const std::vector<Stretch>& expected, const Picture& picture, const Box& view) {
    const std::vector<Stretch> drawn = segmentsOf(picture);
    return std::max(farthestFrom(expected, drawn, view), farthestFrom(drawn, expected, view));
}

} // namespace gasket
