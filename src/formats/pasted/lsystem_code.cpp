#include "formats/pasted/lsystem_code.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/literal.h"
#include "formats/pasted/remarks.h"

#include <algorithm>

namespace gasket {
namespace {

std::string wordsOfName(const std::string& name) {
    return replaced(lowered(name), "_", " ");
}

bool isAxiom(const Literal& field) {
    const std::string name = wordsOfName(field.name);
    return field.kind == Literal::Kind::Text && (name.ends_with("axiom") || name == "start" ||
                                                 name == "premise" || name == "seed" || name == "initiator");
}

bool isRules(const Literal& field) {
    const std::string name = wordsOfName(field.name);
    return name.find("rule") != std::string::npos || name.starts_with("production");
}

/// With a chance, if one of the list's items is a number.
std::string ruleText(const std::string& head, const std::string& body, const Literal& list) {
    const auto chance = std::ranges::find(list.items, Literal::Kind::Number, &Literal::kind);
    return fmt::format("{} -> {}{}\n", head, body,
                       chance == list.items.end() ? "" : " : " + chance->number.text());
}

/// `head` is the symbol that this is all about, if that is known yet.
std::string rulesIn(const Literal& value, const std::string& head) {
    if (value.kind == Literal::Kind::Text)
        return head.empty() ? value.text + '\n' : ruleText(head, value.text, {});
    if (value.kind != Literal::Kind::List)
        refuse("line {}: {} is not a rule", value.line, quote(value.text));
    std::vector<const Literal*> texts;
    for (const Literal& item : value.items)
        if (item.kind == Literal::Kind::Text)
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
        rules += rulesIn(
            item, head.empty() && (isSymbol(item.name) || item.name.find_first_of("<>") != std::string::npos)
                      ? item.name
                      : head);
    return rules;
}

std::string fieldText(const Literal& field) {
    if (isAxiom(field))
        return "axiom: " + field.text + '\n';
    if (isRules(field))
        return rulesIn(field, "");
    if (field.name.size() == 1 && field.kind == Literal::Kind::Text)
        return rulesIn(field, field.name);
    if (field.name.empty() || field.kind == Literal::Kind::List)
        return "";
    const bool isConverted =
        field.kind == Literal::Kind::Number && field.number.text().find("pi") != std::string::npos;
    std::string name = wordsOfName(field.name);
    if (name.ends_with(" deg") || name.ends_with(" degrees"))
        name.resize(name.rfind(' '));
    return fmt::format("{}: {}\n", name, isConverted ? field.number.text() : field.text);
}

void addSystems(const std::vector<Literal>& fields, const std::string& name,
                std::vector<std::string>& systems) {
    if (std::ranges::count_if(fields, isAxiom) != 1) {
        for (const Literal& field : fields)
            addSystems(field.items, field.name, systems);
        return;
    }
    std::string& text = systems.emplace_back(name.size() < 2 ? "" : "title: " + name + '\n');
    for (const Literal& field : fields)
        text += fieldText(field);
}

bool hasRulesAsValues(const Literal& field) {
    return (isRules(field) && field.kind != Literal::Kind::Code) ||
           std::ranges::any_of(field.items, hasRulesAsValues);
}

} // namespace

std::vector<std::string> lsystemsInCode(std::string_view text) {
    std::vector<Literal> statements;
    const std::string bare = withoutRemarks(text);
    try {
        statements = statementsIn(bare);
    } catch (const InputError&) {
        return {}; // plain rules need not have brackets that match
    }
    std::vector<std::string> systems;
    if (std::ranges::any_of(statements, hasRulesAsValues))
        addSystems(statements, "", systems);
    return systems;
}

} // namespace gasket
