#pragma once

#include "scene/scene.h"

#include <functional>

// The parts of the benchmark. docs/performance.md says what each measures.
namespace gasket {

// Whole processes, timed from outside.
void benchPoints();
void benchNoise();
void benchMemory();
void benchFilm();
void benchFiles();
void benchStrings();
void benchBackends();
void benchFlames();
void benchSolids();
void benchExports();

// Pictures, measured from inside.
void benchOverlaps();
void benchGpu();

// Frames, timed from inside.
void benchStart();
void benchDives();
void benchSpace();
void benchDrag();
void benchCurved();
void benchMarks();
void benchIdle();

/// The median seconds for a frame of a dive into the triangle.
double triangleDiveSeconds();

/// Two systems whose copies pile up: six halves, and four turned maps. Each is on a point inside it.
Scene overlappingSystem(bool turned);

void report(std::string_view what, std::string_view result);
double secondsFor(const std::function<void()>& work);
double median(std::vector<double> values);

/// The point that the triangle's three maps, taken in turn, hold still. Every view of it is well filled.
constexpr const char* deepPoint = "5/14,sqrt(3)/14";

} // namespace gasket
