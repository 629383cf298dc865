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

// Frames, timed from inside.
void benchStart();
void benchDives();
void benchDrag();
void benchIdle();

void report(std::string_view what, std::string_view result);
double secondsFor(const std::function<void()>& work);
double median(std::vector<double> values);

/// The point that the triangle's three maps, taken in turn, hold still. Every view of it is well filled.
constexpr const char* deepPoint = "5/14,sqrt(3)/14";

} // namespace gasket
