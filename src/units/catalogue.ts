/**
 * The built-in units. It is one text, so that it bundles small and a row is read only when a program names it.
 * The compiler's tables and the reference page follow from it. After `#` comes the dimension of the rows below.
 * A row has up to five columns:
 *
 * 1. Symbols, the printed one first, or nothing where the name serves. The first that is not ASCII is shown in Unicode output.
 * 2. Long names, the usual one first. Each has a plural in `s`, which goes before any `_per`, `_of` or `_force`.
 *    Another plural stands after a slash; with a slash alone, it is unchanged.
 * 3. The size in SI base units, bits and radians, as a product: `π/180`, or with the sizes of other rows `ft^2 43560`.
 * 4. The prefixes that it takes, and sets of them. Symbols go on symbols, long prefixes on long names.
 * 5. For a temperature scale, how many of its degrees its zero lies above absolute zero.
 */
export const catalogue: string = `
#1
%;percent/;0.01
permille ‰;permille/;0.001
ppm;part_per_million;1e-6
ppb;part_per_billion;1e-9
bp;basis_point;1e-4
#length
m;meter metre;1;si
in;inch/inches;0.0254
ft;foot/feet;0.3048
yd;yard;0.9144
mi;mile;1609.344
nmi;nautical_mile;1852
;thou/;in 0.001
;fathom;ft 6
;rod;ft 16.5
;furlong;ft 660
;league;mi 3
survey_ft;survey_foot/survey_feet;1200/3937
survey_mi;survey_mile;6336000/3937
;hand;in 4
;pica;in/6
angstrom Å;angstrom;1e-10
;micron;1e-6
;fermi;1e-15
au;astronomical_unit;149597870700
ly;light_year lightyear;299792458 yr;k,M,G
pc;parsec;au 648000/π;k,M,G
#length^2
ha;hectare;1e4
;are;100
;acre;ft^2 43560
;barn;1e-28;fractions
cmil;circular_mil;in^2 π 2.5e-7;k
;darcy/darcies;1e-7/atm;m
#length^3
L l;liter litre;0.001;si
cc;cubic_centimeter cubic_centimetre;1e-6
gal;gallon;0.003785411784
qt;quart;gal/4
;pint;gal/8
;cup;gal/16
;gill;gal/32
floz fl_oz;fluid_ounce;gal/128
tbsp;tablespoon;gal/256
tsp;teaspoon;gal/768
fldr;fluid_dram;gal/1024
;minim;gal/61440
bbl;oil_barrel;gal 42
beer_bbl;beer_barrel;gal 31
;hogshead;gal 63
;cord;ft^3 128
bu;bushel;0.03523907016688
;peck;bu/4
dry_qt;dry_quart;bu/32
;dry_pint;bu/64
imp_gal;imperial_gallon;0.00454609
imp_qt;imperial_quart;imp_gal/4
imp_pint;imperial_pint;imp_gal/8
imp_gill;imperial_gill;imp_gal/32
imp_floz;imperial_fluid_ounce;imp_gal/160
imp_bu;imperial_bushel;imp_gal 8
acre_ft;acre_foot/acre_feet;ft^3 43560
board_ft;board_foot/board_feet;ft^3/12
#length^-1
dpt;diopter dioptre;1
;kayser;100
#mass
g;gram;0.001;si
t;tonne metric_ton;1000;k,M,G
Da;dalton;1.66053906892e-27;k,M
ct;carat;2e-4
lb lbs;pound;0.45359237
oz;ounce;lb/16
dr;dram;lb/256
gr;grain;lb/7000
stone st;stone;lb 14
shortcwt;short_hundredweight;lb 100
longcwt;long_hundredweight;lb 112
shortton;short_ton;lb 2000
longton;long_ton;lb 2240
;scruple;lb 20/7000
dwt;pennyweight;lb 24/7000
ozt;troy_ounce;lb 480/7000
lbt;troy_pound;lb 5760/7000
;slug;lbf/ft
#mass length^-1
;tex/;1e-6;d
den;denier;1/9e6
#time
s sec secs;second;1;si
min mins;minute;60
h hr hrs;hour;3600
d;day;86400
wk wks;week;604800
;fortnight;1209600
yr yrs;year;31557600;k,M,G
;decade;yr 10
;century/centuries;yr 100
;millennium/millennia;yr 1000
#time^-1
Hz;hertz/;1;si
Bq;becquerel;1;si
Rd;rutherford;1e6
Ci;curie;3.7e10;fractions,k,M
#length time^-1
kn;knot;1852/3600
mph;mile_per_hour;mi/3600
kph;kilometer_per_hour;1/3.6
#length time^-2
gn;standard_gravity/standard_gravities;9.80665
Gal;galileo;0.01;fractions
#length^2 time^-1
St;stokes/;1e-4;c,m
#length^3 time^-1
;sverdrup;1e6
gpm;gallon_per_minute;gal/60
cfm;cubic_foot_per_minute/cubic_feet_per_minute;ft^3/60
#length^-2
mpg;mile_per_gallon;mi/gal
#length^2 time^-2
Gy;gray;1;si
Sv;sievert;1;si
;rem;0.01;fractions
#mass length time^-2
N;newton;1;si
dyn;dyne;1e-5
gf;gram_force;gn 0.001;k
tf;tonne_force;gn 1000
lbf;pound_force;lb gn
ozf;ounce_force;lbf/16
;kip;lbf 1000
pdl;poundal;lb ft
#mass length^-1 time^-2
Pa;pascal;1;si
;bar;1e5;fractions,c,d,k,M
atm;atmosphere;101325
technical_atm;technical_atmosphere;gn 1e4
Torr;torr/;atm/760;fractions
psi;pound_per_square_inch;lbf/in^2
ksi;kip_per_square_inch;lbf/in^2 1000
psf;pound_per_square_foot;lbf/ft^2
mmHg;millimeter_of_mercury;13595.1 gn 0.001
inHg;inch_of_mercury/inches_of_mercury;13595.1 gn in
cmH2O;centimeter_of_water;gn 10
inH2O;inch_of_water/inches_of_water;gn 1000 in
ftH2O;foot_of_water/feet_of_water;gn 1000 ft
Ba;barye;0.1
#mass length^-1 time^-1
;poise/;0.1
cP;centipoise/;0.001
#mass length^2 time^-2
J;joule;1;si
Wh;watt_hour;3600;si
eV;electronvolt electron_volt;1.602176634e-19;si
;erg;1e-7
cal;calorie;4.184;k,M,G
cal_IT;international_calorie;4.1868;k,M,G
BTU Btu;british_thermal_unit;1055.05585262
MMBtu;million_BTU/;BTU 1e6
;therm;BTU 1e5
;quad;BTU 1e15
ftlbf;foot_pound;ft lbf
tTNT;ton_of_TNT;4.184e9;k,M
toe;tonne_of_oil_equivalent;4.1868e10;k,M,G
#mass length^2 time^-3
W;watt;1;si
VA;volt_ampere;1;m,multiples
hp;horsepower/;550 ft lbf
metric_hp;metric_horsepower/;75 gn
electric_hp;electrical_horsepower/;746
TR;ton_of_refrigeration;BTU 12000/3600
#mass time^-2
Jy;jansky;1e-26;fractions
Ly;langley;41840
#current
A;ampere amp;1;si
abA;abampere biot;10
#current time
C;coulomb;1;si
abC;abcoulomb;10
Ah;ampere_hour amp_hour;3600;si
#current time mass^-1
;roentgen;2.58e-4
#current length^-1
Oe;oersted;250/π;m,k
#mass length^2 time^-3 current^-1
V;volt;1;si
abV;abvolt;1e-8
#mass length^2 time^-3 current^-2
ohm \u03a9 \u2126 Ohm;ohm;1;si
#mass^-1 length^-2 time^3 current^2
S;siemens/;1;si
#mass^-1 length^-2 time^4 current^2
F;farad;1;si
#mass length^2 time^-2 current^-2
H;henry/henries;1;si
#mass length^2 time^-2 current^-1
Wb;weber;1;si
Mx;maxwell;1e-8
#mass time^-2 current^-1
T;tesla;1;si
;gauss/;1e-4;m,k
#temperature
K;kelvin;1;si
degR °R;rankine/;1/1.8
degC °C ℃;celsius/ degree_Celsius/degrees_Celsius;1;;273.15
degF °F ℉;fahrenheit/ degree_Fahrenheit/degrees_Fahrenheit;1/1.8;;459.67
#temperature time^3 mass^-1
;clo/;0.155
#substance
mol;mole;1;si
lbmol;pound_mole;lb 1000
#substance time^-1
kat;katal;1;si
;enzyme_unit;1/6e7
#substance length^-3
;molar/;1000;fractions
#luminosity
cd;candela;1;si
#luminosity angle^2
lm;lumen;1;si
#luminosity angle^2 length^-2
lx;lux/;1;si
;phot;1e4
fc;footcandle foot_candle;1/ft^2
#luminosity length^-2
;nit;1
sb;stilb;1e4
;lambert;1e4/π
ftL;footlambert;1/ft^2/π
#angle
rad;radian;1;fractions
deg °;degree;π/180
arcmin ′;arcminute;π/10800
arcsec ″;arcsecond;π/648000;m,µ,u,μ
gon grad;gradian;π/200
rev;revolution turn;π 2
#angle^2
sr;steradian;1;fractions
#angle time^-1
rpm RPM;revolution_per_minute;π/30
#information
bit b bits;bit;1;digital
B byte bytes;byte octet;8;digital
;nibble;4
;nat;1/ln2
#information time^-1
bps;bit_per_second;1;digital
Bps;byte_per_second;8;digital
`;
