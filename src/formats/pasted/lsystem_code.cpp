#include "formats/pasted/lsystem_code.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/lsystem/rule_text.h"
#include "formats/pasted/grid.h"
#include "formats/pasted/lsystem_labels.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr std::string_view plainSystem = "write lines such as axiom: F, F -> F+F and angle: 60";

std::string wordsOfName(const std::string& name) {
    return replaced(lowered(name.substr(name.rfind('.') + 1)), "_", " ");
}

bool isAxiom(const Literal& field) {
    const std::string name = wordsOfName(field.name);
    return field.isText() && (name.ends_with("axiom") || isAmong(name, "start premise seed initiator"));
}

bool isRules(const Literal& field) {
    const std::string name = wordsOfName(field.name);
    return contains(name, "rule") || name.starts_with("production") ||
           (field.name.size() == 1 && field.isText());
}

/// A rule's text. It has a chance if one of the list's items is a number.
std::string ruleText(const std::string& head, const std::string& body, const Literal& list) {
    const std::vector<Number> chances = list.numbers();
    if (chances.size() > 1 || !list.variables().empty())
        refuseStray(list, plainSystem);
    return fmt::format("{} -> {}{}\n", head, body, chances.empty() ? "" : " : " + chances[0].text());
}

/// The rules in a value, one on each line. `head` is the symbol that they rewrite, if that is known yet.
std::string rulesIn(const Literal& value, const std::string& head) {
    if (value.isText())
        return head.empty() ? value.text + '\n' : ruleText(head, value.text, {});
    if (!value.isList())
        refuseStray(value, plainSystem);
    std::vector<const Literal*> texts;
    for (const Literal& item : value.items)
        if (item.isText())
            texts.push_back(&item);
    const auto isSymbol = [](const std::string& name) {
        return name.size() == 1 || (name.size() > 2 && name[1] == '(') ||
               (name.size() == 2 && name[0] == 'F');
    };
    // A pair such as ["F", "FF"] or {from: "F", to: "FF"}.
    const bool isPair = head.empty() && texts.size() == 2 && texts[0]->text.size() == 1 &&
                        (!isSymbol(texts[0]->name) || (texts[0]->name == "a" && texts[1]->name == "b"));
    if (isPair)
        return ruleText(texts[0]->text, texts[1]->text, value);
    if (!head.empty() && texts.size() == 1)
        return ruleText(head, texts[0]->text, value);
    std::string rules;
    for (const Literal& item : value.items)
        rules += rulesIn(item, head.empty() && (isSymbol(item.name) || hasAnyOf(item.name, "<>")) ? item.name
                                                                                                  : head);
    return rules;
}

std::string fieldText(const Literal& field) {
    if (isAxiom(field))
        return "axiom: " + field.text;
    // The symbol may end the name, as in ruleF.
    const bool namesSymbol =
        field.isText() && !field.name.empty() &&
        (field.name.size() == 1 || (field.name.back() < 'a' && !looksLikeRules(field.text)));
    if (isRules(field)) {
        const std::string rules = rulesIn(field, namesSymbol ? field.name.substr(field.name.size() - 1) : "");
        return rules.empty() ? "" : "rules: " + replaced(rules, "\n", ";");
    }
    std::string name = wordsOfName(field.name);
    const bool isAngle = name.ends_with(" deg") || name.ends_with(" degrees");
    name.resize(isAngle ? name.rfind(' ') : name.size());
    const std::string text =
        fmt::format("{}: {}", name, field.isNumber() ? degreesOf(field.number()).text() : field.text);
    if (!field.isList() && !labelsIn(text).empty())
        return text.substr(labelsIn(text)[0].first);
    if (!withoutMetadata({field}).empty())
        refuseStray(field, plainSystem);
    return "";
}

void addSystems(const std::vector<Literal>& fields, const std::string& name,
                std::vector<std::string>& systems) {
    if (std::ranges::count_if(fields, isAxiom) != 1) {
        for (const Literal& field : fields)
            if (field.isScalar() || isAxiom(field))
                refuseStray(field, plainSystem);
            else
                addSystems(field.items, field.name, systems);
        return;
    }
    // Each field stays on its line, for the sake of messages.
    std::string& text = systems.emplace_back(name.size() < 2 ? "" : "title: " + name + "; ");
    int line = 1;
    for (const Literal& field : fields) {
        text.append(std::max(0, field.line - line), '\n');
        line = std::max(line, field.line);
        if (const std::string words = fieldText(field); !words.empty())
            text += words + "; ";
    }
}

bool holds(const Literal& field, bool (*isWanted)(const Literal&)) {
    return (isWanted(field) && !field.isScalar()) ||
           std::ranges::any_of(field.items, [&](const Literal& item) { return holds(item, isWanted); });
}

} // namespace

std::vector<std::string> lsystemsInCode(const Listing& listing) {
    const Literal all{.items = listing.values};
    if (!holds(all, isAxiom) || !holds(all, isRules))
        return {};
    std::vector<std::string> systems;
    addSystems(listing.checked(plainSystem), "", systems);
    return systems;
}

} // namespace gasket
