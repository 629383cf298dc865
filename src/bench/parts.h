#pragma once

#include "bench/report.h"
#include "os/files.h"
#include "scene/scene.h"

#include <functional>

// The parts of the benchmark. docs/performance.md says what each measures.
namespace gasket {

// Whole processes, timed from outside.
void benchPoints();
void benchNoise();
void benchMemory();
/// Its runs take turns with those of the other Gasket, since a machine's speed drifts.
void benchFilm(const std::optional<Path>& other);
void benchFiles();
void benchStrings();
void benchBackends();
/// With no files, it has heavy flames of its own.
void benchFlames(const std::vector<std::string>& files);
void benchSolids();
void benchExports();
void benchDeepStills();

// Pictures, measured from inside.
void benchOverlaps();
void benchGpu();
/// With no files, it has heavy flames of its own.
void benchFrames(const std::vector<std::string>& flameFiles);

// Frames of the window, timed from inside.
void benchStart();
void benchDives();
void benchPresets();
void benchSpace();
void benchDrag();
void benchCurved();
void benchMarks();
void benchIdle();

struct FlameTrial {
    std::string name;
    Scene scene;
};
/// The flames in these files, or with none some that are as heavy as those which people share.
std::vector<FlameTrial> flameTrials(const std::vector<std::string>& files);

/// The median seconds for a frame of a dive into the triangle.
double triangleDiveSeconds();

/// Two systems whose copies pile up: six halves, and four turned maps. Each is on a point inside it.
Scene overlappingSystem(bool turned);

double secondsFor(const std::function<void()>& work);
double median(std::vector<double> values);

/// The point that the triangle's three maps, taken in turn, hold still. Every view of it is well filled.
constexpr const char* deepPoint = "5/14,sqrt(3)/14";

} // namespace gasket
