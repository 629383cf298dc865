#include "support/known_variations.h"

#include <numbers>

namespace gasket {

std::vector<KnownVariation> knownVariationsAt(std::complex<double> z, Random& random) {
    using Z = std::complex<double>;
    using std::numbers::pi;
    constexpr double w = KnownVariation::weight, b = KnownVariation::coefs[2], d = KnownVariation::coefs[3],
                     e = KnownVariation::coefs[4], f = KnownVariation::coefs[5];
    const double x = z.real(), y = z.imag(), r = abs(z), phi = arg(z), theta = atan2(x, y),
                 axis = (abs(z + 1.0) + abs(z - 1.0)) / 2;
    const auto u = [&random] { return random.unit(); };
    const auto bell = [=] { return u() + u() + u() + u() - 2; };
    const auto turn = [](double angle) { return std::polar(1.0, angle); };
    // Unlike std::polar, it allows a negative length.
    const auto polar = [=](double length, double angle) { return length * turn(angle); };
    const auto with = [](double value, const auto& formula) { return formula(value); };
    const auto stretched = [](Z p, double across, double down) {
        return Z(across * p.real(), down * p.imag());
    };
    const auto fanned = [=](double offset, double blade) {
        return theta + (fmod(theta + offset, blade) > blade / 2 ? -blade : blade) / 2;
    };
    const auto wedged = [](double angle) {
        return angle * (1 - 1.5 / (2 * pi)) + 0.5 * floor((3 * angle + pi) / (2 * pi));
    };
    const auto dealt = [](double t, double size) {
        const double cell = floor(t / size);
        return t + size * (cell >= 0 ? cell : -3 * cell - 1);
    };
    return {
        {"linear", "", [=] { return w * z; }},
        {"sinusoidal", "", [=] { return w * Z(sin(x), sin(y)); }},
        {"spherical", "", [=] { return w / conj(z); }},
        {"swirl", "",
         [=] { return w * Z(x * sin(r * r) - y * cos(r * r), x * cos(r * r) + y * sin(r * r)); }},
        {"horseshoe", "", [=] { return w * polar(r, 2 * phi); }},
        {"polar", "", [=] { return w * Z(theta / pi, r - 1); }},
        {"handkerchief", "", [=] { return w * r * Z(sin(theta + r), cos(theta - r)); }},
        {"heart", "", [=] { return w * r * Z(sin(theta * r), -cos(theta * r)); }},
        {"disc", "", [=] { return w * theta / pi * Z(sin(pi * r), cos(pi * r)); }},
        {"spiral", "", [=] { return w / r * Z(cos(theta) + sin(r), sin(theta) - cos(r)); }},
        {"hyperbolic", "", [=] { return w * Z(sin(theta) / r, r * cos(theta)); }},
        {"diamond", "", [=] { return w * Z(sin(theta) * cos(r), cos(theta) * sin(r)); }},
        {"ex", "", [=] { return w * r * Z(1, 1) * Z(pow(sin(theta + r), 3), -pow(cos(theta - r), 3)); }},
        {"julia", "", [=] { return w * polar(sqrt(r), theta / 2 + pi * floor(2 * u())); }},
        {"bent", "", [=] { return w * Z(std::min(x, 2 * x), std::max(y, y / 2)); }},
        {"waves", "", [=] { return w * Z(x + b * sin(y / e / e), y + d * sin(x / f / f)); }},
        {"fisheye", "", [=] { return w * 2 / (r + 1) * Z(y, x); }},
        {"popcorn", "", [=] { return w * Z(x + e * sin(tan(3 * y)), y + f * sin(tan(3 * x))); }},
        {"exponential", "", [=] { return w * exp(Z(x - 1, pi * y)); }},
        {"power", "", [=] { return w * polar(pow(r, sin(theta)), theta); }},
        {"cosine", "", [=] { return w * cos(Z(pi * x, y)); }},
        {"rings", "",
         [=] { return w * (fmod(r + e * e, 2 * e * e) - e * e + r * (1 - e * e)) * turn(theta); }},
        {"fan", "", [=] { return w * polar(r, fanned(f, pi * e * e)); }},
        {"blob", "low=0.3 high=1.1 waves=5", [=] { return w * z * (0.3 + 0.4 * (sin(5 * theta) + 1)); }},
        {"pdj", "a=1.1 b=-2 c=0.7 d=1.6",
         [=] { return w * Z(sin(1.1 * y) - cos(-2 * x), sin(0.7 * x) - cos(1.6 * y)); }},
        {"fan2", "x=0.5 y=0.9", [=] { return w * polar(r, pi / 2 - fanned(0.9, pi / 4)); }},
        {"rings2", "val=0.5", [=] { return w * (r - 0.5 * trunc((r + 0.25) / 0.5) + 0.75 * r) * turn(phi); }},
        {"eyefish", "", [=] { return w * 2 / (r + 1) * z; }},
        {"bubble", "", [=] { return w * 4 / (r * r + 4) * z; }},
        {"cylinder", "", [=] { return w * Z(sin(x), y); }},
        {"perspective", "angle=0.4 dist=2",
         [=] { return w * 2 / (2 - y * sin(0.2 * pi)) * Z(x, y * cos(0.2 * pi)); }},
        {"noise", "", [=] { return w * u() * stretched(turn(2 * pi * u()), x, y); }},
        {"julian", "power=3 dist=1.4",
         [=] { return w * polar(pow(r, 1.4 / 3), (phi + 2 * pi * floor(3 * u())) / 3); }},
        {"juliascope", "power=4 dist=-1",
         [=] {
             return w * polar(pow(r, -0.25), (u() < 0.5 ? phi : 2 * pi - phi) / 4 + pi * floor(2 * u()));
         }},
        {"blur", "", [=] { return w * u() * turn(2 * pi * u()); }},
        {"gaussian_blur", "", [=] { return w * bell() * turn(2 * pi * u()); }},
        {"radial_blur", "angle=0.6",
         [=] {
             return with(w * bell(), [=](double t) {
                 return polar(r, phi + t * sin(0.3 * pi)) + (t * cos(0.3 * pi) - 1) * z;
             });
         }},
        {"pie", "slices=3 rotation=0.4 thickness=0.3",
         [=] { return w * u() * turn(0.4 + 2 * pi / 3 * (floor(3 * u() + 0.5) + 0.3 * u())); }},
        {"ngon", "sides=5 power=2.5 circle=0.9 corners=1.5",
         [=] { return w * z * (1.5 * (1 / cos(remainder(phi, 0.4 * pi)) - 1) + 0.9) / pow(r, 2.5); }},
        {"curl", "c1=0.6 c2=0.3", [=] { return w * z / (1.0 + 0.6 * z + 0.3 * z * z); }},
        {"rectangles", "x=0.3 y=0.45",
         [=] { return w * Z((2 * floor(x / 0.3) + 1) * 0.3 - x, (2 * floor(y / 0.45) + 1) * 0.45 - y); }},
        {"arch", "", [=] { return with(u() * pi * w, [=](double t) { return w * sin(t) * Z(1, tan(t)); }); }},
        {"tangent", "", [=] { return w * Z(sin(x) / cos(y), tan(y)); }},
        {"square", "", [=] { return w * Z(u() - 0.5, u() - 0.5); }},
        {"rays", "", [=] { return w * w * tan(u() * pi * w) / (r * r) * Z(cos(x), sin(y)); }},
        {"blade", "", [=] { return w * x * Z(1, 1) * turn(-u() * r * w); }},
        {"secant2", "", [=] { return w * Z(x, 1 / cos(w * r) - copysign(1, cos(w * r))); }},
        {"twintrian", "",
         [=] {
             return with(u() * r * w, [=](double t) {
                 return w * x * ((2 * log10(sin(t)) + cos(t)) * Z(1, 1) - Z(0, pi * sin(t)));
             });
         }},
        {"cross", "", [=] { return w * z / fabs(x * x - y * y); }},
        {"disc2", "rot=0.7 twist=1.2",
         [=] {
             return w * theta / pi *
                    Z(sin(0.7 * pi * (x + y)) + cos(1.2) - 1, cos(0.7 * pi * (x + y)) + sin(1.2));
         }},
        {"super_shape", "rnd=0.4 m=5 n1=1.5 n2=2.5 n3=1.2 holes=0.1",
         [=] {
             return w * (0.4 * u() + 0.6 * r - 0.1) * turn(phi) *
                    pow(pow(fabs(cos((5 * phi + pi) / 4)), 2.5) + pow(fabs(sin((5 * phi + pi) / 4)), 1.2),
                        -1 / 1.5);
         }},
        {"flower", "petals=4 holes=0.2", [=] { return w * (u() - 0.2) * cos(4 * phi) * turn(phi); }},
        {"conic", "eccentricity=0.7 holes=0.2",
         [=] { return w * (u() - 0.2) * 0.7 / (1 + 0.7 * cos(phi)) * turn(phi); }},
        {"parabola", "height=1.3 width=0.9",
         [=] { return w * Z(1.3 * sin(r) * sin(r) * u(), 0.9 * cos(r) * u()); }},
        {"bent2", "x=1.6 y=-0.4", [=] { return w * stretched(z, x < 0 ? 1.6 : 1, y < 0 ? -0.4 : 1); }},
        {"bipolar", "shift=0.3",
         [=] {
             return w / pi *
                    Z(log((r * r + 1 + 2 * x) / (r * r + 1 - 2 * x)) / 2,
                      remainder(atan2(2 * y, r * r - 1) - 0.3 * pi, 2 * pi));
         }},
        {"boarders", "",
         [=] {
             return with(u(), [=](double t) {
                 const Z off = z - Z(rint(x), rint(y));
                 return w * (z - off * (0.5 - (t < 0.75 ? 0.25 / std::max(fabs(off.real()), fabs(off.imag()))
                                                        : 0)));
             });
         }},
        {"butterfly", "",
         [=] { return w * 1.3029400317411198 * sqrt(fabs(x * y) / (x * x + 4 * y * y)) * Z(x, 2 * y); }},
        {"cell", "size=0.3", [=] { return w * Z(dealt(x, 0.3), -dealt(y, 0.3)); }},
        {"cpow", "r=1.2 i=0.3 power=3",
         [=] { return w * pow(z, Z(1.2, 0.3) / 3.0) * turn(2 * pi / 3 * floor(3 * u())); }},
        {"curve", "xamp=0.5 yamp=-0.4 xlength=0.8 ylength=0.6",
         [=] { return w * Z(x + 0.5 * exp(-y * y / 0.64), y - 0.4 * exp(-x * x / 0.36)); }},
        {"edisc", "",
         [=] { return w / 11.57034632 * cosh(Z(acos(x / axis), copysign(log(axis + sqrt(axis - 1)), y))); }},
        {"elliptic", "",
         [=] { return w * 2 / pi * Z(asin(x / axis), copysign(log(axis + sqrt(axis - 1)), y)); }},
        {"escher", "beta=0.9", [=] { return w * pow(z, (1.0 + turn(0.9)) / 2.0); }},
        {"foci", "", [=] { return w / tanh(conj(z) / 2.0); }},
        {"lazysusan", "spin=1 space=0.3 twist=0.7 x=0.1 y=0.2",
         [=] {
             return with(abs(z - Z(0.1, -0.2)), [=](double s) {
                 return Z(0.1, -0.2) +
                        w * (z - Z(0.1, -0.2)) * (s < w ? turn(1 + 0.7 * (w - s)) : Z(1 + 0.3 / s));
             });
         }},
        {"loonie", "", [=] { return w * z * (r < w ? sqrt(w * w / r / r - 1) : 1); }},
        {"pre_blur", "", [=] { return z + w * bell() * turn(2 * pi * u()); }},
        {"modulus", "x=0.3 y=0.2", [=] { return w * Z(remainder(x, 0.6), remainder(y, 0.4)); }},
        {"oscilloscope", "separation=0.4 frequency=1.3 amplitude=0.6 damping=0.5",
         [=] { return w * (fabs(y) <= 0.6 * exp(-0.5 * fabs(x)) * cos(2.6 * pi * x) + 0.4 ? conj(z) : z); }},
        {"polar2", "", [=] { return w / pi * Z(theta, log(r)); }},
        {"popcorn2", "x=0.2 y=-0.3 c=1.5",
         [=] { return w * Z(x + 0.2 * sin(tan(1.5 * y)), y - 0.3 * sin(tan(1.5 * x))); }},
        {"scry", "", [=] { return turn(phi) / (r * r + 1 / w); }},
        {"separation", "x=0.3 xinside=0.2 y=0.5 yinside=-0.1",
         [=] { return w * Z(copysign(hypot(x, 0.3), x) - 0.2 * x, copysign(hypot(y, 0.5), y) + 0.1 * y); }},
        {"split", "xsize=1.1 ysize=0.6",
         [=] { return w * stretched(z, copysign(1, cos(0.6 * pi * y)), copysign(1, cos(1.1 * pi * x))); }},
        {"splits", "x=0.3 y=0.15", [=] { return w * (z + Z(copysign(0.3, x), copysign(0.15, y))); }},
        {"stripes", "space=0.4 warp=1.5",
         [=] { return w * Z(round(x) + 0.6 * (x - round(x)), y + 1.5 * pow(x - round(x), 2)); }},
        {"wedge", "angle=0.5 hole=0.2 count=3 swirl=0.4",
         [=] { return w * polar(r + 0.2, wedged(phi + 0.4 * r)); }},
        {"wedge_julia", "angle=0.5 count=3 power=2 dist=1.3",
         [=] { return w * polar(pow(r, 0.65), wedged(phi / 2 + pi * floor(2 * u()))); }},
        {"wedge_sph", "angle=0.5 count=3 hole=0.2 swirl=0.4",
         [=] { return w * polar(1 / r + 0.2, wedged(phi + 0.4 / r)); }},
        {"whorl", "inside=0.3 outside=0.5",
         [=] { return w * polar(r, phi + (r < w ? 0.3 : 0.5) / (w - r)); }},
        {"waves2", "freqx=3 scalex=0.2 freqy=2 scaley=0.35",
         [=] { return w * Z(x + 0.2 * sin(3 * y), y + 0.35 * sin(2 * x)); }},
        {"exp", "", [=] { return w * exp(z); }},
        {"log", "", [=] { return w * log(z); }},
        {"sin", "", [=] { return w * sin(z); }},
        {"cos", "", [=] { return w * cos(z); }},
        {"tan", "", [=] { return w * tan(z); }},
        {"sec", "", [=] { return w / cos(z); }},
        {"csc", "", [=] { return w / sin(z); }},
        {"cot", "", [=] { return w / tan(z); }},
        {"sinh", "", [=] { return w * sinh(z); }},
        {"cosh", "", [=] { return w * cosh(z); }},
        {"tanh", "", [=] { return w * tanh(z); }},
        {"sech", "", [=] { return w / cosh(z); }},
        {"csch", "", [=] { return w / sinh(z); }},
        {"coth", "", [=] { return w / tanh(conj(z)); }},
        {"auger", "sym=0.6 weight=0.4 freq=3 scale=0.5",
         [=] {
             return w * Z(x + 0.24 * (0.25 + fabs(x)) * sin(3 * y), y + 0.4 * (0.25 + fabs(y)) * sin(3 * x));
         }},
        {"flux", "spread=-0.6",
         [=] { return w * 1.4 * polar(sqrt(abs((z + w) / (z - w))), (arg(z - w) - arg(z + w)) / 2); }},
        {"mobius", "re_a=1 im_a=0.2 re_b=0.3 im_b=-0.1 re_c=0.4 im_c=0.5 re_d=1 im_d=-0.3",
         [=] { return w * (Z(1, 0.2) * z + Z(0.3, -0.1)) / (Z(0.4, 0.5) * z + Z(1, -0.3)); }},
        {"linear3D", "", [=] { return w * z; }},
        {"flatten", "", [=] { return Z(0); }},
        {"hemisphere", "", [=] { return w * z / sqrt(r * r + 1); }},
        {"sineblur", "power=2", [=] { return w * polar(acos(2 * pow(u(), 2) - 1) / pi, 2 * pi * u()); }},
        {"bwraps", "cellsize=4 space=0.1 gain=1.1 inner_twist=0.4 outer_twist=-0.3",
         [=] {
             const Z centre(4 * floor(x / 4) + 2, 4 * floor(y / 4) + 2);
             const double radius = 2 / 1.01, t = abs(z - centre) / radius;
             const double bulged = t * (1 + pow(1.21, 2) / 4) / (1 + pow(1.21 * t, 2) / 4);
             return w *
                    (t > 1 ? z
                           : centre + polar(radius * bulged, arg(z - centre) - 0.4 + 0.7 * bulged * bulged));
         }},
        {"falloff2", "scatter=30 mindist=0.1 mul_y=0.5",
         [=] { return w * (z + 1.2 * (r - 0.1) * Z(u() - 0.5, (u() - 0.5) / 2)); }},
        {"crackle", "cellsize=1.5 power=0.5 scale=0.8",
         [=] {
             // With no distortion, the cells are squares.
             const Z point = polar((u() + u()) / 2 + (u() - 0.5) / 4, 2 * pi * u()) / 0.75;
             const Z site(round(point.real()), round(point.imag())), arm = point - site;
             return w * 0.75 * (site + arm * 0.8 / sqrt(2 * fmax(fabs(arm.real()), fabs(arm.imag()))));
         }},
        {"smartcrop", "power=4 radius=0.9", [=] { return w * z / fmax(1, fmax(fabs(x), fabs(y)) / 0.9); }},
        {"point_symmetry_wf", "centre_x=0.2 order=5",
         [=] { return 0.2 + w * (z - 0.2) * turn(0.4 * pi * floor(5 * u())); }},
    };
}

} // namespace gasket
