#include "formats/scene_file.h"

#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "compose/keys.h"
#include "constructions/lsystem/productions.h"
#include "formats/toml_reader.h"
#include "math/expression.h"
#include "os/files.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

constexpr Range seconds{0, 86'400};

template <class Work>
void atLineOf(std::string_view name, const Setting& setting, const Work& work) {
    at(fmt::format("{}:{}", name, setting.line), work);
}

void applyFromFile(Scene& scene, const Setting& setting, std::string_view name) {
    if (Scene trial; setting.key == keys::panes().key) // so that a fault is placed on its own line
        for (const Value& pane : setting.value.items)
            for (const Setting& field : pane.fields)
                atLineOf(name, field, [&] { apply(trial, field); });
    atLineOf(name, setting, [&] { apply(scene, setting); });
}

void fillInUnsaid(LSystem& lsystem, const std::function<bool(std::string_view)>& has) {
    if (lsystem.dialect != Dialect::Standard)
        return;
    if (!has("lsystem.draws"))
        lsystem.draws = usualDraws(lsystem);
    if (!has("lsystem.heading") && !has("lsystem.ruler") && productionsOf(lsystem).uses(Command::Push)) {
        lsystem.heading = 90;
        lsystem.ruler.clear();
    }
}

/// Returns false if the key is not one of a keyframe's own.
bool applyTiming(Timing& timing, const Setting& setting) {
    if (setting.key == "travel")
        decode(setting.value, seconds, timing.travel);
    else if (setting.key == "hold")
        decode(setting.value, seconds, timing.hold);
    else if (setting.key == "voice")
        decode(setting.value.kind == Value::Kind::List ? setting.value : Value::ofList({setting.value}), {},
               timing.voice);
    else if (setting.key == "takes")
        decode(setting.value, seconds, timing.takes);
    else if (setting.key == "easing")
        timing.easing = Easing(decodeChoice(setting.value, easingNames));
    else if (setting.key == "motion")
        timing.motion = Motion(decodeChoice(setting.value, motionNames));
    else
        return false;
    return true;
}

/// Each keyframe is the one before with some keys changed.
std::vector<Keyframe> keyframesOf(const Scene& base, const Setting& list, std::string_view name) {
    atLineOf(name, list, [&] {
        const std::vector<Value>& items = at(
            "keyframes", [&]() -> auto& { return list.value.asList(); });
        if (items.size() > limits::keyframes)
            refuse("there are more than the limit of {} keyframes", grouped(limits::keyframes));
        if (std::ranges::any_of(items, [](const Value& item) { return item.kind != Value::Kind::Table; }))
            refuse("each keyframe is a table that starts with [[keyframes]]");
    });
    std::vector<Keyframe> keyframes;
    for (const Value& item : list.value.items) {
        Keyframe keyframe{.scene = keyframes.empty() ? base : keyframes.back().scene};
        for (const Setting& field : item.fields) {
            const std::string place = fmt::format("{}:{}: {}", name, field.line, field.key);
            if (!at(place, [&] { return applyTiming(keyframe.timing, field); }))
                applyFromFile(keyframe.scene, field, name);
        }
        keyframe.timing.lastsAsVoice =
            std::ranges::any_of(keyframe.timing.voice, [](const Attachment& file) { return bool(file); }) &&
            std::ranges::count(item.fields, "hold", &Setting::key) == 0;
        keyframes.push_back(std::move(keyframe));
    }
    return keyframes;
}

std::string stringText(std::string_view text, bool oneLine) {
    const bool block = !oneLine && contains(text, '\n');
    std::string result;
    for (const char c : text) {
        if (c == '"' || c == '\\')
            result += {'\\', c};
        else if ((c >= 0 && c < ' ' && !(block && c == '\n')) || c == 127)
            result += c == '\n' ? "\\n" : fmt::format("\\u{:04X}", static_cast<int>(c));
        else
            result += c;
    }
    result = replaced(replaced(validUtf8(result), unknownCharacter, "\\uFFFD"), "\uFEFF", "\\uFEFF");
    return block ? fmt::format("\"\"\"\n{}\"\"\"", result) : fmt::format("\"{}\"", result);
}

std::string valueText(const Value& value, bool oneLine) {
    std::vector<std::string> parts =
        mapped(value.items, [](const Value& item) { return valueText(item, true); });
    for (const Setting& field : value.fields)
        parts.push_back(fmt::format("{} = {}", field.key, valueText(field.value, true)));
    switch (value.kind) {
    case Value::Kind::Flag:
        return value.text;
    case Value::Kind::Number: // in quotes unless any other TOML reader would also keep it whole
        if (isDecimal(value.text) && value.text.size() <= 17 && std::abs(writtenExponent(value.text)) < 300)
            return value.text;
        return stringText(value.text, true);
    case Value::Kind::Table:
        return fmt::format("{{ {} }}", joined(parts, ", "));
    case Value::Kind::List:
        if (!oneLine && parts.size() > 1 && joined(parts, ", ").size() > 60)
            return fmt::format("[\n    {},\n]", joined(parts, ",\n    "));
        return fmt::format("[{}]", joined(parts, ", "));
    default:
        return stringText(value.text, oneLine);
    }
}

std::string lineOf(std::string_view key, const Value& value) {
    return fmt::format("{} = {}\n", key, valueText(value, false));
}

/// Writes each file's name as `naming` gives it.
Value named(Value value, const Naming& naming) {
    if (value.file)
        value.text = naming(value.file);
    for (Value& item : value.items)
        item = named(std::move(item), naming);
    for (Setting& field : value.fields)
        field.value = named(std::move(field.value), naming);
    return value;
}

/// The path with forward slashes and no steps of ".". Throws InputError if it could lead out of the folder.
std::string pathWithinFolder(const std::string& given) {
    const std::string path = replaced(given, "\\", "/");
    std::vector<std::string> steps;
    for (const std::string_view step : wordsOf(path, "/"))
        if (step != ".")
            steps.emplace_back(step);
    // Windows takes a colon for a drive or a stream, and drops the dots and spaces that end a name.
    const auto escapes = [](const std::string& step) {
        return hasOnly(step, ". ") || hasAnyOf(step, {":\0", 2});
    };
    if (path.starts_with('/') || steps.empty() || std::ranges::any_of(steps, escapes))
        refuse(
            "{} leads out of the scene's folder; put the file in that folder, and give its path from there",
            quote(given));
    return joined(steps, "/");
}

std::string timingText(const Timing& timing, const Naming& naming) {
    std::string text = lineOf("travel", encode(timing.travel)) +
                       (timing.lastsAsVoice ? "" : lineOf("hold", encode(timing.hold))) +
                       lineOf("easing", encode(easingNames[static_cast<size_t>(timing.easing)]));
    if (timing.motion != Motion::None)
        text += lineOf("motion", encode(motionNames[static_cast<size_t>(timing.motion)]));
    if (!timing.voice.empty())
        text +=
            lineOf("voice",
                   named(timing.voice.size() == 1 ? encode(timing.voice[0]) : encode(timing.voice), naming));
    if (!timing.takes.empty())
        text += lineOf("takes", named(encode(timing.takes), naming));
    return text;
}

std::string sectionOf(const Parameter* key) {
    const size_t dot = key->key.find('.');
    return dot == std::string::npos ? "" : key->key.substr(0, dot);
}

/// TOML opens a section only once, though any construction may add keys to it.
std::vector<const Parameter*> keysBySection() {
    std::vector<const Parameter*> ordered = parameters();
    for (auto rest = ordered.begin(); rest != ordered.end();) {
        const std::string section = sectionOf(*rest);
        rest = std::stable_partition(rest, ordered.end(),
                                     [&](const Parameter* key) { return sectionOf(key) == section; });
    }
    return ordered;
}

} // namespace

Scene sceneFromToml(std::string_view text, std::string_view name, const Fetch& fetch) {
    Settings settings = readToml(text, name);
    if (settings.empty())
        refuse("{}: there are no keys in it; `gasket show` prints a scene to start from", name);
    if (const auto format = std::ranges::find(settings, "format", &Setting::key); format != settings.end())
        atLineOf(name, *format, [&] {
            int version = 0;
            at("format", [&] { decode(format->value, {1, 1e9}, version); });
            if (version > sceneFormat)
                refuse("format {} is newer than this Gasket, which reads up to format {}; please upgrade",
                       version, sceneFormat);
        });
    std::map<std::string, Attachment> fetched;
    size_t bytes = 0;
    const Fetch fetchOnce = [&](const std::string& path) {
        if (fetched.contains(path))
            return fetched[path];
        fetched[path] = fetch(path);
        bytes += fetched[path].bytes().size();
        if (bytes > limits::archiveBytes)
            refuse("the scene's files are larger than the limit of {} MiB", limits::archiveBytes >> 20U);
        return fetched[path];
    };
    if (fetch)
        for (Setting& setting : settings)
            atLineOf(name, setting, [&] { fetchFiles(setting, fetchOnce); });
    Scene scene;
    for (const Setting& setting : settings)
        if (setting.key != "format" && setting.key != "keyframes")
            applyFromFile(scene, setting, name);
    // A file that names no format was written by hand, and means what a pasted system would.
    const auto has = [&](std::string_view key) {
        return std::ranges::count(settings, key, &Setting::key) > 0;
    };
    if (!has("format") && has(rulesKey.key))
        at(name, [&] { fillInUnsaid(scene.of<LSystem>(), has); });
    if (const auto list = std::ranges::find(settings, "keyframes", &Setting::key); list != settings.end())
        scene.keyframes = keyframesOf(scene, *list, name);
    return scene;
}

void fetchFiles(Setting& setting, const Fetch& fetch) {
    Value& value = setting.value;
    const auto fetchFor = [&](Value& name) {
        if (!name.text.empty())
            name.file = at(setting.key, [&] { return fetch(pathWithinFolder(name.text)); });
    };
    // A mark's field is "file", and the scene's keys end in it.
    if (setting.key == "file" || setting.key.ends_with(".file") || setting.key == "voice") {
        fetchFor(value);
        std::ranges::for_each(value.items, fetchFor);
    }
    for (Value& table : value.items)
        for (Setting& field : table.fields)
            fetchFiles(field, fetch);
}

Fetch fetchingAmong(std::vector<Attachment> files) {
    return [files = std::move(files)](const std::string& path) {
        const auto found = std::ranges::find(files, path, &Attachment::name);
        if (found == files.end())
            refuse("{} is not among the scene's files", quote(path));
        return *found;
    };
}

std::string tomlOf(const Scene& scene, Naming naming) {
    const std::vector<Attachment> files = attachmentsOf(scene);
    if (!naming)
        naming = [&](const Attachment& file) { return std::ranges::find(files, file)->name(); };
    static const Scene defaults;
    std::string text = fmt::format("format = {}\n", sceneFormat);
    static const std::vector<const Parameter*> ordered = keysBySection();
    std::string section;
    for (const Parameter* key : ordered) {
        const Value value = key->get(scene);
        const bool isEmpty = value.text.empty() && value.items.empty();
        if ((!isRead(*key, scene) || isEmpty || key->has(Trait::Slide)) && value == key->get(defaults))
            continue;
        if (sectionOf(key) != section) {
            section = sectionOf(key);
            text += fmt::format("\n[{}]\n", section);
        }
        text += lineOf(key->key.substr(key->key.find('.') + 1), named(value, naming));
    }
    const Scene* before = &scene;
    for (const Keyframe& keyframe : scene.keyframes) {
        text += "\n[[keyframes]]\n" + timingText(keyframe.timing, naming);
        for (const Setting& change : difference(*before, keyframe.scene))
            text += lineOf(change.key, named(change.value, naming));
        before = &keyframe.scene;
    }
    return text;
}

std::string tomlLinesOf(const Settings& settings) {
    std::string text;
    for (const Setting& setting : settings)
        text += lineOf(setting.key, setting.value);
    return text;
}

Setting settingFrom(std::string_view assignment) {
    const size_t equals = assignment.find('=');
    if (equals == std::string_view::npos)
        refuse("{} is not of the form KEY=VALUE", quote(assignment));
    const Parameter& known = parameter(trimmed(assignment.substr(0, equals)));
    const std::string text = validUtf8(assignment.substr(equals + 1));
    const bool isQuoted = text.size() > 1 && text.starts_with('"') && text.ends_with('"');
    const bool isList = known.kind != Parameter::Kind::Text && trimmed(text).starts_with('[');
    if ((!isQuoted && !isList) || (&known == &keys::vertices && !contains(text, '"')))
        return {known.key, Value::ofText(text)};
    try {
        if (const Settings read = readToml("value = " + text, known.key); read.size() == 1)
            return {known.key, read[0].value};
    } catch (const InputError&) {
        if (isList && &known != &keys::vertices)
            throw;
    }
    return {known.key, Value::ofText(text)}; // a caption may well start and end with a quotation mark
}

} // namespace gasket
