#pragma once
// Words in Möbius maps: finds the relations among them, and builds an automaton that accepts no needless
// word.

#include "math/mobius.h"

#include <optional>
#include <string>
#include <vector>

namespace gasket {

/// Each character is the index of a map, outermost first.
using Spelling = std::string;

struct MobiusWord {
    Spelling letters;
    Mobius map; ///< with a determinant of 1
    Complex traceSquared = (map.a + map.d) * (map.a + map.d);

    /// Whether it turns about a point and shrinks nothing.
    bool isElliptic() const;
};

/// What the short words in some maps show.
struct ShortWords {
    std::vector<MobiusWord> words; ///< each different map once, the shortest first
    /// Each equals a shorter or an earlier word, as a map followed by its inverse does. A word that holds one
    /// is never used.
    std::vector<Spelling> needless;
};

ExactMobius productOf(const Spelling& word, const std::vector<ExactMobius>& letters);

/// All words up to the greatest length at which there are no more than about `most`.
ShortWords shortWordsIn(const std::vector<ExactMobius>& letters, size_t most);

/// Each letter's inverse. None unless all have one, and so make a group.
std::optional<Spelling> inversesOf(const std::vector<Mobius>& maps);

/// Goes on to far longer words of a group, but only from those that have shrunk least, since it is among them
/// that two can be equal.
void searchLongWords(const std::vector<Mobius>& maps, ShortWords& found);

/// For two maps and then their inverses: the words that wind round a torus without crossing themselves, as
/// long as their traces stay small. In such a group only these can be parabolic, and they may be long.
std::vector<MobiusWord> fareyWordsIn(const std::vector<Mobius>& maps);

/// Whether `part` occurs anywhere in `word` repeated for ever.
bool occursInRepeats(const Spelling& part, const Spelling& word);
/// Whether the word can be repeated for ever without spelling a needless one.
bool repeatsFreely(const Spelling& word, const std::vector<Spelling>& needless);

/// Adds what follows from the words that come round after a few turns. Throws InputError if the words show
/// that the maps' copies come arbitrarily close to each other, and so fill the plane.
void closeRelations(const std::vector<Mobius>& maps, ShortWords& found);

/// Reads the words that hold no needless one. It starts in state 0.
struct WordAcceptor {
    static constexpr int none = -1;

    std::vector<Spelling> memories;     ///< of each state: the last letters, as many as matter
    std::vector<std::vector<int>> next; ///< for each state and letter

    /// An Aho-Corasick automaton. Its state also tells when it has just read one of `watched`.
    WordAcceptor(size_t letters, const std::vector<Spelling>& needless, const std::vector<Spelling>& watched);

    int after(int state, const Spelling& word) const;
};

} // namespace gasket
