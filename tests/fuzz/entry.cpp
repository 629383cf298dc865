#include "fuzz/targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    gasket::fuzz::GASKET_TARGET({reinterpret_cast<const char*>(data), size});
    return 0;
}
