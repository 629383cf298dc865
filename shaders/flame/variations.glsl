// The variations, each written once. The program reads this file: a function's name is the variation's, and each
// argument after the first two is a parameter, with its default. A flame's shader gets only those that it uses.
//
// Each takes the point after the map's affine part, with y pointing down, and its own weight. `shift` and `column` are
// that part's translation and second column. The formulas are those of Draves and Reckase, "The Fractal Flame
// Algorithm", and of flam3's documentation; where flam3's pictures differ, they decide.

const float pi = 3.14159265, tau = 2.0 * pi, tiny = 1e-10;

vec2 shift, column;
vec2 lastKept = vec2(0); // by smartcrop

float sq(float x) { return x * x; }
vec2 unit(float angle) { return vec2(cos(angle), sin(angle)); }
float arg(vec2 p) { return p == vec2(0) ? 0.0 : atan(p.y, p.x); }
float bearing(vec2 p) { return arg(p.yx); } // from the y axis, as most of the early variations measure it
float remainder(float x, float y) { return x - y * trunc(x / y); }
float raised(float x, float power) { return power == 0.0 ? 1.0 : exp2(power * log2(x)); }
float side(float x) { return x >= 0.0 ? 1.0 : -1.0; }
float bell() { return rollUnit() + rollUnit() + rollUnit() + rollUnit() - 2.0; }
vec2 times(vec2 a, vec2 b) { return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x); }
vec2 over(vec2 a, vec2 b) { return times(a, vec2(b.x, -b.y)) / dot(b, b); }
vec2 complexSin(vec2 p) { return vec2(sin(p.x) * cosh(p.y), cos(p.x) * sinh(p.y)); }
vec2 complexCos(vec2 p) { return vec2(cos(p.x) * cosh(p.y), -sin(p.x) * sinh(p.y)); }
vec2 complexSinh(vec2 p) { return complexSin(p.yx).yx; }
vec2 complexCosh(vec2 p) { return complexCos(vec2(p.y, -p.x)); }
// Half the sum of the distances to (1, 0) and (-1, 0).
float ellipse(vec2 p) { return max(1.0, 0.5 * (distance(p, vec2(1, 0)) + distance(p, vec2(-1, 0)))); }
// Squeezes a turn into `count` wedges, with gaps of `gap` between them.
float wedged(float a, float gap, float count) { return a * (1.0 - gap * count / tau) + gap * floor((count * a + pi) / tau); }
vec2 lens(vec2 p) { return p / (0.25 * dot(p, p) + 1.0); }
// A point of a grid, moved by a hash of its place. Other programs move it by their own noise.
vec2 siteOf(vec2 cell, float distortion, float seed) {
    uint bits = hash(uint(int(cell.x) + 4096) * 8192u + uint(int(cell.y) + 4096) + floatBitsToUint(seed));
    return cell + distortion * (vec2(bits & 0xffffu, bits >> 16) / 65535.0 - 0.5);
}
float anyRoot(vec2 p, float power) { return (arg(p) + tau * floor(abs(power) * rollUnit())) / power; }

// The variations, in flam3's order, by which the oldest files name them. Then some of later programs', as they act in the plane.

vec2 v_linear(vec2 p, float w) {
    return w * p;
}

vec2 v_sinusoidal(vec2 p, float w) {
    return w * sin(p);
}

vec2 v_spherical(vec2 p, float w) {
    return w * p / (dot(p, p) + tiny);
}

vec2 v_swirl(vec2 p, float w) {
    return w * times(p, unit(dot(p, p)).yx);
}

vec2 v_horseshoe(vec2 p, float w) {
    return w * times(p, p) / (length(p) + tiny);
}

vec2 v_polar(vec2 p, float w) {
    return w * vec2(bearing(p) / pi, length(p) - 1.0);
}

vec2 v_handkerchief(vec2 p, float w) {
    float r = length(p), a = bearing(p);
    return w * r * vec2(sin(a + r), cos(a - r));
}

vec2 v_heart(vec2 p, float w) {
    return w * length(p) * vec2(1, -1) * unit(length(p) * bearing(p)).yx;
}

vec2 v_disc(vec2 p, float w) {
    // Its own points lie at a radius of 1, where a float's pi, being too large, would give the sine the wrong sign.
    return w * bearing(p) / pi * unit(3.141591 * length(p)).yx;
}

vec2 v_spiral(vec2 p, float w) {
    float r = length(p) + tiny;
    return w / r * (p.yx / r + vec2(sin(r), -cos(r)));
}

vec2 v_hyperbolic(vec2 p, float w) {
    return w * vec2(p.x / (dot(p, p) + tiny), p.y);
}

vec2 v_diamond(vec2 p, float w) {
    return w * p / length(p) * unit(length(p));
}

vec2 v_ex(vec2 p, float w) {
    float r = length(p), a = bearing(p);
    vec2 n = vec2(sin(a + r), cos(a - r)), m = n * n * n;
    return w * r * vec2(m.x + m.y, m.x - m.y);
}

vec2 v_julia(vec2 p, float w) {
    return w * side(rollUnit() - 0.5) * sqrt(length(p)) * unit(0.5 * bearing(p));
}

vec2 v_bent(vec2 p, float w) {
    return w * vec2(p.x < 0.0 ? 2.0 * p.x : p.x, p.y < 0.0 ? 0.5 * p.y : p.y);
}

vec2 v_waves(vec2 p, float w) {
    return w * (p + column * sin(mod(p.yx / (shift * shift + tiny) + pi, tau) - pi));
}

vec2 v_fisheye(vec2 p, float w) {
    return 2.0 * w * p.yx / (length(p) + 1.0);
}

vec2 v_popcorn(vec2 p, float w) {
    return w * (p + shift * sin(tan(3.0 * p.yx)));
}

vec2 v_exponential(vec2 p, float w) {
    return w * exp(p.x - 1.0) * unit(pi * p.y);
}

vec2 v_power(vec2 p, float w) {
    return w * raised(length(p), p.x / length(p) - 1.0) * p.yx;
}

vec2 v_cosine(vec2 p, float w) {
    return w * complexCos(vec2(pi * p.x, p.y));
}

vec2 v_rings(vec2 p, float w) {
    float r = length(p), d = sq(shift.x) + tiny;
    return w * (clamp(remainder(r + d, 2.0 * d) - d, -d, d) + r * (1.0 - d)) * p.yx / r;
}

vec2 v_fan(vec2 p, float w) {
    float a = bearing(p), d = pi * (sq(shift.x) + tiny);
    return w * length(p) * unit(a + (remainder(a + shift.y, d) > 0.5 * d ? -0.5 : 0.5) * d);
}

vec2 v_blob(vec2 p, float w, float low /* 0 */, float high /* 1 */, float waves /* 1 */) {
    return w * p * mix(low, high, 0.5 + 0.5 * sin(waves * bearing(p)));
}

vec2 v_pdj(vec2 p, float w, float a /* 0 */, float b /* 0 */, float c /* 0 */, float d /* 0 */) {
    return w * (sin(vec2(a * p.y, c * p.x)) - cos(vec2(b * p.x, d * p.y)));
}

vec2 v_fan2(vec2 p, float w, float x /* 0 */, float y /* 0 */) {
    float a = bearing(p), d = pi * (x * x + tiny);
    return w * length(p) * unit(a + (remainder(a + y, d) > 0.5 * d ? -0.5 : 0.5) * d).yx;
}

vec2 v_rings2(vec2 p, float w, float val /* 0 */) {
    float r = length(p), d = val * val + tiny;
    return w * (clamp(remainder(r + d, 2.0 * d) - d, -d, d) + r * (1.0 - d)) * p / r;
}

vec2 v_eyefish(vec2 p, float w) {
    return 2.0 * w * p / (length(p) + 1.0);
}

vec2 v_bubble(vec2 p, float w) {
    return w * p / (0.25 * dot(p, p) + 1.0);
}

vec2 v_cylinder(vec2 p, float w) {
    return w * vec2(sin(p.x), p.y);
}

vec2 v_perspective(vec2 p, float w, float angle /* 0 */, float dist /* 0 */) {
    vec2 tilt = unit(0.5 * pi * angle);
    return w * dist * vec2(p.x, p.y * tilt.x) / (dist - p.y * tilt.y);
}

vec2 v_noise(vec2 p, float w) {
    return w * rollUnit() * p * unit(tau * rollUnit());
}

vec2 v_julian(vec2 p, float w, float power /* 1 */, float dist /* 1 */) {
    return w * raised(dot(p, p), 0.5 * dist / power) * unit(anyRoot(p, power));
}

vec2 v_juliascope(vec2 p, float w, float power /* 1 */, float dist /* 1 */) {
    float root = floor(abs(power) * rollUnit());
    float a = (tau * root + (1.0 - 2.0 * mod(root, 2.0)) * arg(p)) / power;
    return w * raised(dot(p, p), 0.5 * dist / power) * unit(a);
}

vec2 v_blur(vec2 p, float w) {
    return w * rollUnit() * unit(tau * rollUnit());
}

vec2 v_gaussian_blur(vec2 p, float w) {
    return w * bell() * unit(tau * rollUnit());
}

vec2 v_radial_blur(vec2 p, float w, float angle /* 0 */) {
    vec2 blur = w * bell() * unit(0.5 * pi * angle); // outwards, and round
    return times(p, unit(blur.y)) + (blur.x - 1.0) * p;
}

vec2 v_pie(vec2 p, float w, float slices /* 6 */, float rotation /* 0 */, float thickness /* 0.5 */) {
    float slice = trunc(rollUnit() * slices + 0.5);
    return w * rollUnit() * unit(rotation + tau * (slice + rollUnit() * thickness) / slices);
}

vec2 v_ngon(vec2 p, float w, float sides /* 5 */, float power /* 3 */, float circle /* 1 */, float corners /* 2 */) {
    float sector = tau / sides, a = mod(arg(p), sector);
    float bulge = 1.0 / (cos(a > 0.5 * sector ? a - sector : a) + tiny) - 1.0;
    return w * p * (corners * bulge + circle) / (raised(dot(p, p), 0.5 * power) + tiny);
}

vec2 v_curl(vec2 p, float w, float c1 /* 1 */, float c2 /* 0 */) {
    return w * over(p, vec2(1, 0) + c1 * p + c2 * times(p, p));
}

vec2 v_rectangles(vec2 p, float w, float x /* 1 */, float y /* 1 */) {
    vec2 size = vec2(x, y), mirrored = (2.0 * floor(p / size) + 1.0) * size - p;
    return w * vec2(x == 0.0 ? p.x : mirrored.x, y == 0.0 ? p.y : mirrored.y);
}

vec2 v_arch(vec2 p, float w) {
    vec2 u = unit(w * pi * rollUnit());
    return w * vec2(u.y, u.y * u.y / u.x);
}

vec2 v_tangent(vec2 p, float w) {
    return w * sin(p) / cos(p.y);
}

vec2 v_square(vec2 p, float w) {
    return w * (vec2(rollUnit(), rollUnit()) - 0.5);
}

vec2 v_rays(vec2 p, float w) {
    return w * w * tan(w * pi * rollUnit()) / (dot(p, p) + tiny) * vec2(cos(p.x), sin(p.y));
}

vec2 v_blade(vec2 p, float w) {
    vec2 u = unit(w * length(p) * rollUnit());
    return w * p.x * vec2(u.x + u.y, u.x - u.y);
}

vec2 v_secant2(vec2 p, float w) {
    float c = cos(w * length(p));
    return w * vec2(p.x, 1.0 / c - side(c));
}

vec2 v_twintrian(vec2 p, float w) {
    vec2 u = unit(w * length(p) * rollUnit());
    float d = u.y == 0.0 ? -30.0 : log(u.y * u.y) / log(10.0) + u.x;
    return w * p.x * vec2(d, d - pi * u.y);
}

vec2 v_cross(vec2 p, float w) {
    return w * p * inversesqrt(sq(p.x * p.x - p.y * p.y) + tiny);
}

vec2 v_disc2(vec2 p, float w, float rot /* 0 */, float twist /* 0 */) {
    vec2 push = (unit(twist) - vec2(1, 0)) * (1.0 + twist - clamp(twist, -tau, tau));
    return w * bearing(p) / pi * (unit(pi * rot * (p.x + p.y)).yx + push);
}

vec2 v_super_shape(vec2 p, float w, float rnd /* 0 */, float m /* 0 */, float n1 /* 1 */, float n2 /* 1 */, float n3 /* 1 */, float holes /* 0 */) {
    vec2 u = abs(unit(0.25 * (m * arg(p) + pi)));
    float outline = raised(raised(u.x, n2) + raised(u.y, n3), -1.0 / n1);
    return w * (mix(length(p), rollUnit(), rnd) - holes) * outline * p / length(p);
}

vec2 v_flower(vec2 p, float w, float petals /* 0 */, float holes /* 0 */) {
    return w * (rollUnit() - holes) * cos(petals * arg(p)) * p / length(p);
}

vec2 v_conic(vec2 p, float w, float eccentricity /* 1 */, float holes /* 0 */) {
    return w * (rollUnit() - holes) * eccentricity * p / (length(p) + eccentricity * p.x);
}

vec2 v_parabola(vec2 p, float w, float height /* 0 */, float width /* 0 */) {
    vec2 u = unit(length(p));
    return w * vec2(height * u.y * u.y * rollUnit(), width * u.x * rollUnit());
}

vec2 v_bent2(vec2 p, float w, float x /* 1 */, float y /* 1 */) {
    return w * vec2(p.x < 0.0 ? x * p.x : p.x, p.y < 0.0 ? y * p.y : p.y);
}

vec2 v_bipolar(vec2 p, float w, float shift /* 0 */) {
    float a = 0.5 * (arg(vec2(dot(p, p) - 1.0, 2.0 * p.y)) - pi * shift);
    float ratio = distance(p, vec2(-1, 0)) / distance(p, vec2(1, 0));
    return w / pi * vec2(log(ratio), 2.0 * mod(a + 0.5 * pi, pi) - pi);
}

vec2 v_boarders(vec2 p, float w) {
    vec2 cell = roundEven(p), inside = p - cell;
    vec2 push = 0.25 * inside / max(abs(inside.x), abs(inside.y));
    return w * (cell + 0.5 * inside + (rollUnit() < 0.75 ? push : vec2(0)));
}

vec2 v_butterfly(vec2 p, float w) {
    vec2 q = vec2(p.x, 2.0 * p.y);
    return w * 4.0 / sqrt(3.0 * pi) * sqrt(abs(p.x * p.y) / (dot(q, q) + tiny)) * q;
}

vec2 v_cell(vec2 p, float w, float size /* 1 */) {
    vec2 cell = floor(p / size), dealt = abs(2.0 * cell + 0.5) - 0.5; // negative cells go between the others
    return w * vec2(1, -1) * (p + (dealt - cell) * size);
}

vec2 v_cpow(vec2 p, float w, float r /* 1 */, float i /* 0 */, float power /* 1 */) {
    vec2 z = times(vec2(r, i) / power, vec2(0.5 * log(dot(p, p)), arg(p)));
    return w * exp(z.x) * unit(z.y + tau / power * floor(power * rollUnit()));
}

vec2 v_curve(vec2 p, float w, float xamp /* 0 */, float yamp /* 0 */, float xlength /* 1 */, float ylength /* 1 */) {
    return w * (p + vec2(xamp, yamp) * exp(-p.yx * p.yx / max(vec2(sq(xlength), sq(ylength)), 1e-20)));
}

vec2 v_edisc(vec2 p, float w) {
    float e = ellipse(p), a = log(e + sqrt(e - 1.0)), b = acos(clamp(p.x / e, -1.0, 1.0));
    return w / 11.57034632 * vec2(cosh(b) * cos(a), (p.y > 0.0 ? 1.0 : -1.0) * sinh(b) * sin(a));
}

vec2 v_elliptic(vec2 p, float w) {
    float e = ellipse(p), x = clamp(p.x / e, -1.0, 1.0);
    return 2.0 * w / pi * vec2(arg(vec2(sqrt(1.0 - x * x), x)), (p.y > 0.0 ? 1.0 : -1.0) * log(e + sqrt(e - 1.0)));
}

vec2 v_escher(vec2 p, float w, float beta /* 0 */) {
    vec2 z = times(0.5 * (unit(beta) + vec2(1, 0)), vec2(0.5 * log(dot(p, p)), arg(p)));
    return w * exp(z.x) * unit(z.y);
}

vec2 v_foci(vec2 p, float w) {
    float x = clamp(p.x, -40.0, 40.0);
    return w * vec2(sinh(x), sin(p.y)) / (cosh(x) - cos(p.y));
}

vec2 v_lazysusan(vec2 p, float w, float spin /* 0 */, float space /* 0 */, float twist /* 0 */, float x /* 0 */, float y /* 0 */) {
    vec2 hub = vec2(x, -y), q = p - hub;
    float r = length(q);
    return hub + w * (r < w ? times(q, unit(spin + twist * (w - r))) : (1.0 + space / r) * q);
}

vec2 v_loonie(vec2 p, float w) {
    return w * p * (dot(p, p) < w * w ? sqrt(w * w / dot(p, p) - 1.0) : 1.0);
}

vec2 v_pre_blur(vec2 p, float w) {
    return w * bell() * unit(tau * rollUnit());
}

vec2 v_modulus(vec2 p, float w, float x /* 0 */, float y /* 0 */) {
    vec2 size = vec2(x, y), folded = sign(p) * (mod(abs(p) + size, 2.0 * abs(size)) - size);
    return w * vec2(abs(p.x) > x ? folded.x : p.x, abs(p.y) > y ? folded.y : p.y);
}

vec2 v_oscilloscope(vec2 p, float w, float separation /* 1 */, float frequency /* 3.14159265358979 */, float amplitude /* 1 */, float damping /* 0 */) {
    float trace = amplitude * exp(-abs(p.x) * damping) * cos(tau * frequency * p.x) + separation;
    return w * vec2(p.x, abs(p.y) <= trace ? -p.y : p.y);
}

vec2 v_polar2(vec2 p, float w) {
    return w / pi * vec2(bearing(p), 0.5 * log(dot(p, p)));
}

vec2 v_popcorn2(vec2 p, float w, float x /* 0 */, float y /* 0 */, float c /* 0 */) {
    return w * (p + vec2(x, y) * sin(tan(c * p.yx)));
}

vec2 v_scry(vec2 p, float w) {
    return p / (length(p) * (dot(p, p) + 1.0 / (w + tiny)));
}

vec2 v_separation(vec2 p, float w, float x /* 0 */, float xinside /* 0 */, float y /* 0 */, float yinside /* 0 */) {
    return w * (-vec2(side(-p.x), side(-p.y)) * sqrt(p * p + vec2(x * x, y * y)) - p * vec2(xinside, yinside));
}

vec2 v_split(vec2 p, float w, float xsize /* 0 */, float ysize /* 0 */) {
    return w * p * vec2(side(cos(pi * p.y * ysize)), side(cos(pi * p.x * xsize)));
}

vec2 v_splits(vec2 p, float w, float x /* 0 */, float y /* 0 */) {
    return w * (p + vec2(x * side(p.x), y * side(p.y)));
}

vec2 v_stripes(vec2 p, float w, float space /* 0 */, float warp /* 0 */) {
    float off = p.x - floor(p.x + 0.5);
    return w * (p + vec2(-space * off, warp * off * off));
}

vec2 v_wedge(vec2 p, float w, float angle /* 0 */, float hole /* 0 */, float count /* 1 */, float swirl /* 0 */) {
    return w * (length(p) + hole) * unit(wedged(arg(p) + swirl * length(p), angle, count));
}

vec2 v_wedge_julia(vec2 p, float w, float angle /* 0 */, float count /* 1 */, float power /* 1 */, float dist /* 0 */) {
    return w * raised(dot(p, p), 0.5 * dist / power) * unit(wedged(anyRoot(p, power), angle, count));
}

vec2 v_wedge_sph(vec2 p, float w, float angle /* 0 */, float count /* 1 */, float hole /* 0 */, float swirl /* 0 */) {
    float r = 1.0 / (length(p) + tiny);
    return w * (r + hole) * unit(wedged(arg(p) + swirl * r, angle, count));
}

vec2 v_whorl(vec2 p, float w, float inside /* 0 */, float outside /* 0 */) {
    return w * times(p, unit((length(p) < w ? inside : outside) / (w - length(p))));
}

vec2 v_waves2(vec2 p, float w, float freqx /* 0 */, float scalex /* 0 */, float freqy /* 0 */, float scaley /* 0 */) {
    return w * (p + vec2(scalex, scaley) * sin(p.yx * vec2(freqx, freqy)));
}

vec2 v_exp(vec2 p, float w) {
    return w * exp(p.x) * unit(p.y);
}

vec2 v_log(vec2 p, float w) {
    return w * vec2(0.5 * log(dot(p, p)), arg(p));
}

vec2 v_sin(vec2 p, float w) {
    return w * complexSin(p);
}

vec2 v_cos(vec2 p, float w) {
    return w * complexCos(p);
}

vec2 v_tan(vec2 p, float w) {
    vec2 q = 2.0 * vec2(p.x, clamp(p.y, -20.0, 20.0));
    return w * vec2(sin(q.x), sinh(q.y)) / (cos(q.x) + cosh(q.y));
}

vec2 v_sec(vec2 p, float w) {
    return over(vec2(w, 0), complexCos(vec2(p.x, clamp(p.y, -40.0, 40.0))));
}

vec2 v_csc(vec2 p, float w) {
    return over(vec2(w, 0), complexSin(vec2(p.x, clamp(p.y, -40.0, 40.0))));
}

vec2 v_cot(vec2 p, float w) {
    vec2 q = 2.0 * vec2(p.x, clamp(p.y, -20.0, 20.0));
    return w * vec2(sin(q.x), -sinh(q.y)) / (cosh(q.y) - cos(q.x));
}

vec2 v_sinh(vec2 p, float w) {
    return w * complexSinh(p);
}

vec2 v_cosh(vec2 p, float w) {
    return w * complexCosh(p);
}

vec2 v_tanh(vec2 p, float w) {
    vec2 q = 2.0 * vec2(clamp(p.x, -20.0, 20.0), p.y);
    return w * vec2(sinh(q.x), sin(q.y)) / (cosh(q.x) + cos(q.y));
}

vec2 v_sech(vec2 p, float w) {
    return over(vec2(w, 0), complexCosh(vec2(clamp(p.x, -40.0, 40.0), p.y)));
}

vec2 v_csch(vec2 p, float w) {
    return over(vec2(w, 0), complexSinh(vec2(clamp(p.x, -40.0, 40.0), p.y)));
}

vec2 v_coth(vec2 p, float w) {
    vec2 q = 2.0 * vec2(clamp(p.x, -20.0, 20.0), p.y); // flam3's is the conjugate of the true one
    return w * vec2(sinh(q.x), sin(q.y)) / (cosh(q.x) - cos(q.y));
}

vec2 v_auger(vec2 p, float w, float sym /* 0 */, float weight /* 0.5 */, float freq /* 1 */, float scale /* 1 */) {
    return w * (p + weight * vec2(sym, 1) * (0.5 * scale + abs(p)) * sin(freq * p.yx));
}

vec2 v_flux(vec2 p, float w, float spread /* 0 */) {
    vec2 a = p - vec2(w, 0), b = p + vec2(w, 0);
    return w * (2.0 + spread) * sqrt(length(b) / length(a)) * unit(0.5 * (arg(a) - arg(b)));
}

vec2 v_mobius(vec2 p, float w, float re_a /* 0 */, float im_a /* 0 */, float re_b /* 0 */, float im_b /* 0 */, float re_c /* 0 */, float im_c /* 0 */, float re_d /* 0 */, float im_d /* 0 */) {
    return w * over(times(vec2(re_a, im_a), p) + vec2(re_b, im_b), times(vec2(re_c, im_c), p) + vec2(re_d, im_d));
}

vec2 v_linear3D(vec2 p, float w) {
    return w * p;
}

vec2 v_flatten(vec2 p, float w) {
    return vec2(0);
}

vec2 v_hemisphere(vec2 p, float w) {
    return w * p * inversesqrt(dot(p, p) + 1.0);
}

vec2 v_sineblur(vec2 p, float w, float power /* 1 */) {
    return w * acos(clamp(2.0 * raised(rollUnit(), max(power, 0.0)) - 1.0, -1.0, 1.0)) / pi * unit(tau * rollUnit());
}

vec2 v_bwraps(vec2 p, float w, float cellsize /* 1 */, float space /* 0 */, float gain /* 1 */, float inner_twist /* 0 */, float outer_twist /* 0 */) {
    // A grid of discs, each seen through a lens and twisted.
    float radius = 0.5 * cellsize / (1.0 + sq(space));
    float power = sq(gain) / (radius + 1e-6) + 1e-6;
    vec2 centre = (floor(p / cellsize) + 0.5) * cellsize;
    vec2 seen = lens(power * (p - centre)) / lens(vec2(min(power * radius, 2.0), 0)).x;
    vec2 wrapped = centre + radius * times(seen, unit(-mix(inner_twist, outer_twist, dot(seen, seen))));
    return w * (cellsize != 0.0 && distance(p, centre) <= abs(radius) ? wrapped : p);
}

vec2 v_falloff2(vec2 p, float w, float scatter /* 1 */, float mindist /* 0.5 */, float mul_x /* 1 */, float mul_y /* 1 */, float mul_z /* 0 */, float mul_c /* 0 */, float x0 /* 0 */, float y0 /* 0 */, float z0 /* 0 */, float invert /* 0 */, float type /* 0 */) {
    // A blur that grows with the distance from a point: along the axes, in radius and angle, or all round.
    float away = length(vec3(p - vec2(x0, y0), z0));
    float reach = 0.04 * scatter * max((invert != 0.0 ? max(1.0 - away, 0.0) : away) - mindist, 0.0);
    vec3 jitter = reach * (vec3(rollUnit(), rollUnit(), rollUnit()) - 0.5);
    vec2 factors = vec2(mul_x, mul_y);
    vec2 radial = (length(p) + mul_x * jitter.x) * unit(arg(p) + mul_y * jitter.y);
    vec2 around = p + factors * jitter.x * cos(tau * jitter.y) * unit(pi * jitter.z);
    return w * (type < 0.5 ? p + factors * jitter.xy : type < 1.5 ? radial : around);
}

vec2 v_crackle(vec2 p, float w, float cellsize /* 1 */, float power /* 0.2 */, float distort /* 0 */, float scale /* 1 */, float z /* 0 */) {
    // A soft disc of points, each drawn towards or away from the middle of its Voronoi cell.
    float spacing = 0.5 * cellsize;
    vec2 point = (0.5 * (rollUnit() + rollUnit()) + 0.25 * (rollUnit() - 0.5)) * unit(tau * rollUnit()) / spacing;
    vec2 home = floor(point), site = siteOf(home, distort, z);
    for (int i = 0; i < 9; ++i) {
        vec2 cell = floor(point) + vec2(i % 3 - 1, i / 3 - 1), other = siteOf(cell, distort, z);
        bool isNearer = distance(point, other) < distance(point, site);
        home = isNearer ? cell : home;
        site = isNearer ? other : site;
    }
    float outwards = tiny; // 0 at the site, and 1 at the cell's edge
    for (int i = 0; i < 8; ++i) {
        int neighbour = i + i / 4;
        vec2 toOther = siteOf(home + vec2(neighbour % 3 - 1, neighbour / 3 - 1), distort, z) - site;
        outwards = max(outwards, 2.0 * dot(point - site, toOther) / dot(toOther, toOther));
    }
    return cellsize == 0.0 ? vec2(0) : w * spacing * (site + (point - site) * scale * raised(outwards, power - 1.0));
}

vec2 v_smartcrop(vec2 p, float w, float power /* 4 */, float radius /* 1 */, float roundstr /* 0 */, float roundwidth /* 1 */, float distortion /* 1 */, float edge /* 0 */, float scatter /* 0 */, float offset /* 0 */, float rotation /* 0 */, float cropmode /* 1 */) {
    // Keeps the inside of a polygon, or of a sector if it has under two sides; or the outside, if one sign is negative.
    float sides = abs(power), blur = edge * (rollUnit() - 0.5), thrown = scatter * rollUnit() + offset;
    float angle = arg(p) - tau * rotation;
    float fromMiddle = 0.5 - abs(fract((angle + pi) * sides / tau) - 0.5);
    float rounding = raised(2.0 * fromMiddle, roundwidth) * 2.0 * roundstr / (sides * sin(pi / sides));
    float stretch = raised(abs(mix(1.0 / cos(tau * fromMiddle / sides), 1.0, roundstr == 0.0 ? 0.0 : rounding)), distortion);
    float limit = stretch * (abs(radius) + blur);
    bool isBeyond = sides < 2.0 ? fract(angle / tau + blur) > 0.5 * sides : length(p) > limit;
    if (isBeyond != ((power > 0.0) == (radius > 0.0)))
        return lastKept = w * p;
    if (cropmode > 1.5)
        return lastKept;
    float onSide = tau * rotation + pi * (rollUnit() < 0.5 ? sides + thrown + blur : -thrown - blur);
    return w * (sides < 2.0 ? length(p) * unit(onSide) : (step(0.5, cropmode) * limit + stretch * thrown) * unit(arg(p)));
}

vec2 v_point_symmetry_wf(vec2 p, float w, float centre_x /* 0 */, float centre_y /* 0 */, float order /* 3 */) {
    vec2 centre = vec2(centre_x, centre_y);
    return centre + w * times(p - centre, unit(tau * floor(order * rollUnit()) / order));
}
