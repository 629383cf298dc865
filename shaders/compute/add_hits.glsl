// Adds a flame's points to their cells. They land anywhere, so each costs a cache miss, and gets only one atomic.
//
// A cell's word holds three sums of colour, of nine bits each, and a count of five. They wrap, and carry into each
// other. But the value that the add returns tells just which did, and those carries are counted apart.

layout(std430, binding = 0) restrict buffer Words { uint words[]; };
layout(std430, binding = 1) restrict buffer FirstCarries { uint firstCarries[]; };
layout(std430, binding = 2) restrict buffer LastCarries { uint lastCarries[]; };

// The palette, with ten bits for each of red, green and blue: four for its level, and six for the fraction over.
layout(std430, binding = 3) restrict readonly buffer Inks { uint inks[]; };

const uint topBits = 1u << 8 | 1u << 17 | 1u << 26 | 1u << 31; // of each field

// The round's points: each one's cell, or -1 if it is not plotted, and what it adds to that cell's word.
ivec4 cells = ivec4(-1);
uvec4 added = uvec4(0);

void hit(int turn, int cell, int shade, uint dice) {
    // Rounding up by chance keeps the mean exact, with only sixteen levels.
    uint ink = inks[shade] + (dice >> 26) * (1u | 1u << 10 | 1u << 20);
    cells = ivec4(cell, cells.xyz);
    added = uvec4((ink >> 6 & 15u) | (ink >> 7 & 15u << 9) | (ink >> 8 & 15u << 18) | 1u << 27, added.xyz);
}

// Four hits share one search for carries, which all lanes pay for if any has one.
void endRound() {
    uint carried = 0u; // hit i's carries are i bits below the top of their fields
    for (int i = 0; i < 4; ++i)
        if (cells[i] >= 0) {
            uint before = atomicAdd(words[cells[i]], added[i]), after = before + added[i];
            carried |= (((before & added[i]) | ((before | added[i]) & ~after)) & topBits) >> i;
        }
    for (; carried != 0u; carried &= carried - 1u) {
        int bit = findLSB(carried), field = bit / 9;
        int place = 2 * cells[min(9 * field + 8, 31) - bit] + (field & 1);
        if (field < 2)
            atomicAdd(firstCarries[place], 1u);
        else
            atomicAdd(lastCarries[place], 1u);
    }
    cells = ivec4(-1);
}
