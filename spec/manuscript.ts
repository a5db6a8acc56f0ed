// The notation of the authors' TeX, passage by passage. scripts/record-manuscript.js confirms every reading.
import type { Convention, Edition } from './schemas/edition.js';
import { paperEquation } from './equation.js';
import { FORMULAS } from './formulas/index.js';

/** Arguments, ranges and domains that our formulas leave out. */
const BARE: Convention = [
  [/\\text\{(a\.s|almostsurely)\}$|\(\\mathbb\{T\}_L\)|(?<=τ_\{\\infty\})\(ω\)|,ω(?=\))/g, ''],
  [/\\mathbb\{P\}\(τ_\{\\infty\}>T\)/g, '⟦Prob(τ_inf > T)⟧'],
  [/\\mathbb\{P\}\(τ_\{\\infty\}>T\^\{\\prime\}\)/g, "⟦Prob(τ_inf > T')⟧"],
  [/\\(sup|inf|min)_\{x\\in\\mathbb\{T\}_L\}/g, '\\$1X '],
  [/\\sup_\{0\\le t(\\le ?[TJ](\^\{\\prime\})?|<τ_\{\\infty\})\}/g, '\\supT '],
  [/\\(lim|liminf)_\{t\\uparrow ?τ_\{\\infty\}\}/g, '\\$1T '],
  [/(?<=[FH])\(u\)|(?<=C_2|C_\{2,\\text\{st\}\}|_\{N,τ\})\(T\)|(?<=u_0)\(x\)/g, ''],
  [/(?<!q|W|B)\((t|t,x)\)/g, ''],
  [/(?<![A-Za-z_])I(?=[-+)]|$)/g, '1'],
];

/** Φ dW is ξ dt, and dB is ∂ₓ⁻¹Φ dW. */
const NOISE: Convention = [
  [/\((∂_x\^\{-1\}G_0)([-+].*G_0)\)dW\(t\)/g, '($1dW(t)$2dW(t))'],
  [/G_0/g, 'ΛΦ'],
  [/∂_x\^\{-1\}ΛΦdW\(t\)/g, '⟦Λ(B_t)⟧dt'],
  [/^dφ=/g, '∂_tφdt='],
  [/dB\(t\)/g, '⟦B_t⟧dt'],
  [/ΦdW\(t\)/g, 'ξdt'],
  [/^d\\int_\{\\mathbb\{T\}_L\}udx/g, '\\int ∂_tudx'],
];

/** Operators are applied to an arbitrary field, or to the noise. */
const ON_A_FIELD: Convention = [[/^([^uH]*Λ[^uH]*)=([^uH]*)$/g, '($1)f=($2)f']];
const ON_THE_NOISE: Convention = [[/(G_0|Φ)/g, '$1dW(t)'], [/∂_x\^\{-1\}ΦdW\(t\)/g, 'dB(t)'], ...NOISE];

const H: Convention = [[/\(u\^2\+\\frac\{1\}\{2\}u_x\^2\)/g, '(H)']];
const SLOPE_IS_V: Convention = [
  [/(?<![\\a-z])dv/g, '∂_tu_xdt'],
  [/v_x/g, 'u_{xx}'],
  [/v(?![a-z])/g, 'u_x'],
];

/** The five fields are the entries of z, and a matrix acts through its entries. */
const ENTRIES: Convention = [
  [/\\bar\{\\mathbf\{Z\}\}/g, '⟦Zbar⟧'],
  [/\\mathbf\{[zZ]\}|Z(?!bar)/g, 'z'],
  [/\\nabla_(z|\{z\})S_1\(z\)/g, '⟦partial(S, z_i)⟧'],
  [/S_1\^\{\\prime\\prime\}\(z\)ξ/g, '⟦sum(j, partial(partial(S, z_i), z_j) d(z_j))⟧'],
  [/S_1\(z\)/g, 'S'],
  [/\\mathbf\{d\}z\\wedge ?([MK])\\mathbf\{d\}z/g, '⟦sum(i, sum(j, $1_ij wedge(d(z_i), d(z_j))))⟧'],
  [/\\mathbf\{d\}z\\wedge ?K∂_x\\mathbf\{d\}z/g, '⟦sum(i, sum(j, K_ij wedge(d(z_i), dx(d(z_j)))))⟧'],
  [/\\mathbf\{d\}(.)\\wedge\\mathbf\{d\}(.)/g, '⟦wedge(d($1), d($2))⟧'],
  [/ξ\\wedge Mξ/g, '⟦2 ω⟧'],
  [/ξ\\wedge Kξ/g, '⟦2 κ⟧'],
  [/Mdz/g, '⟦sum(j, M_ij dt(z_j))⟧dt'],
  [/Mdξ/g, '⟦sum(j, M_ij dt(d(z_j)))⟧dt'],
  [/M\\mathbf\{Q\}/g, '⟦sum(j, M_ij calQ_j)⟧'],
  [/K(z_x|∂_xz)/g, '⟦sum(j, K_ij dx(z_j))⟧'],
  [/Kξ_x/g, '⟦sum(j, K_ij dx(d(z_j)))⟧'],
  [/\\mathcal\{G\}dW\(t\)/g, '⟦calG_i⟧dt'],
  [/\\mathcal\{K\}(_N)?\(z\)/g, 'κ'],
  [/^([MK])\^\{\\top\}=(.*)\1$/g, '$1_{ij}=$2$1_{ji}'],
];
const NOISE_COLUMN: Convention = [
  [/∂_x\^\{-1\}Φh/g, '⟦B_t⟧'],
  [/Φh/g, 'ξ'],
  [/^\\mathcal\{G\}h=(.*)\\begin\{matrix\}/g, '\\mathcal{G}=\\begin{matrix}$1\\\\'],
  // The factor in front goes into each entry.
  [/(?<=\{matrix\}(.*?)\\\\(?:.*\\\\)?)(?!0)(-?)((?:(?!\\\\|\\end).)+)/g, '$2$1$3'],
  [/(?<=\{matrix\}).*?\\\\/g, ''],
];

const STOPPED: Convention = [
  [/u\(t\\wedgeτ_R\)/g, '\\text{ustop}'],
  [/\\int_0\^t\\mathbf\{1\}_\{\[0,τ_R\]\}\(s\)\(u\(s\),ΛΦdW\(s\)\)_\{H\^1\}/g, '⟦1/2 M_R⟧'],
  [/2⟦1\/2 M_R⟧/g, 'M_R'],
  [/\\int_0\^\{t\\wedgeτ_R\}\(u\(ρ\),ΛΦdW\(ρ\)\)_\{H\^1\}/g, '⟦workOfNoise(u)⟧'],
  [/\(t\\wedge ?τ_R\)|t\\wedge ?τ_R/g, '⟦min(t, τ_R)⟧'],
  [/\[E\]/g, '[⟦1/2 normH1(u)^2⟧]'],
];
/** An estimate of integrals up to any time is one of their integrands. */
const UNDER_THE_INTEGRAL: Convention = [
  [/‖\(ΛΦ\)\^\{\*\}u\(ρ\)‖_\{\\mathcal\{U\}\}\^2/g, '⟦sum(j, h1(u, ΛΦe_j)^2)⟧'],
  [/\\int_0\^\{T\\wedge ?τ_R\}|\(ρ\)|dρ/g, ''],
];

/** Values along a characteristic, or where r is least, lose their arguments. */
const ALONG_THE_FLOW: Convention = [
  [/\\frac\{d\}\{dt\}r\(t,q\(t,x\)\)/g, 'r^{\\prime}'],
  [/\\frac\{d\}\{dt\}∂_xq\(t,x\)/g, 'q_{xt}'],
  [/u_x\([ts],q\([ts],x\)\)/g, 'U'],
  [/\(([ts]),q\(\1,x_0\)\)|\(q\(t,x_0\)\)|\(t,x_t\)|(?<=[UA])\(s\)|(?<=∂_xq)\(t,x\)/g, ''],
  [/\\int_\{\\mathbb\{T\}_L\}G_L\(q\(t,x_0\)-y\)(\(.*\))dy/g, 'Λ$1'],
  [/\(t,y\)/g, ''],
  [/q\(t,([^()]*)\)/g, '\\flow($1)'],
  [/\(t\\wedgeτ_R\)|(?<=M)_\{t\\wedgeτ_R\}/g, ''],
  [/\\int_0\^(?:t|\{t\\wedgeτ_R\})(.*)ds/g, '\\intS($1)'],
  [/U\(0\)/g, 'U_0'],
  [/G_L/g, 'G'],
  [/K_\{([12]),J\}/g, 'K_$1'],
];
const U_IS_THE_SLOPE: Convention = [
  [/^dU/g, '(∂_tu_x+uu_{xx})dt'],
  [/U/g, 'u_x'],
];
const A: Convention = [[/Λ\(H\)/g, 'A']];
const OPEN_CONSTANT: Convention = [[/C_L/g, 'C']];
const RICCATI: Convention = [
  [/(?<=[zc])_\{N,τ\}/g, ''],
  [/y_N\^0|^u_\{0x\}\(x_0\)/g, 'y_0'],
  [/T_\{N,τ\}\^\{\*\}/g, 'T_0'],
  [/z\^\{\\prime\}/g, '∂_tz'],
  [/z\(0\)/g, '⟦at(z, t, 0)⟧'],
  [/\)w$/g, ')(y-z)'],
];
const CRITICAL_SLOPE: Convention = [
  [/\\sqrt\{(C_2|\\hat\{C\}_\{N,τ\})\}/g, 'c'],
  [/(?<=\{2\})\\hat\{C\}_\{N,τ\}/g, 'c^2'],
];

/** The indices N and k are dropped, and k + 1 is "next". */
const DISCRETE: Convention = [
  [/F_N\(U\)(?=\\rangle)/g, 'F_N'],
  [/G_NΔW_k/g, 'g'],
  [/‖G_N‖_\{\\mathcal\{L\}_2\(\\mathcal\{U\};H\^1\)\}/g, '⟦normHS(G_N, 1)⟧'],
  [/\\sup_\{0\\le k(\\le |<)N_t\}/g, '\\supK '],
  [/\\sup_\{1\\le i\\le s\}/g, '\\supI '],
  [/Q_\{N,([ij])\}\^\{u,k\}/g, 'Q_$1'],
  [/Q_\{N,([ij])\}\^\{([φp]),k\}/g, '\\text{Q$2}_$1'],
  [/_\{N,([ij])\}\^k/g, '_$1'],
  [/(\\bar\{(.|\\mathbf\{Z\})\})_N\^\{k\+1\}/g, '$1'],
  [/([UXYy])_N\^\{k\+1\}/g, '\\text{$1next}'],
  [/U_N\^0/g, 'U_0'],
  [/\\supK (\(.*\)\^\{.*\})$/g, '\\supK($1)'],
  [/y_\{N,τ\}/g, 'y_τ'],
  [/\\hat\{C\}_\{N,τ\}/g, '\\hat{C}'],
  [/u_\{N,x\}/g, 'u_x'],
  [/(?<![PFG])_N(\^k)?(?!\^\{k)/g, ''],
  [/(?<=[a-zφ]|_i)\(x\)/g, ''],
  [/F\(u\)/g, 'F'],
];
const ONE_STAGE: Convention = [[/(?<=[UQφph}])_i/g, '']];
const NEXT_STATE: Convention = [[/(\\bar\{(.)\}|\\text\{(U)next\}|([φp])_N\^\{k\+1\})/g, '$2$3$4']];
const FIRST_STATE: Convention = [
  [/F_N\(u_N\^0\)/g, '⟦F_N(U)⟧'],
  [/\(u_N\^0\)|u_N\^0/g, 'U'],
  [/\(p_N\^0\)|p_N\^0/g, 'U_x'],
  [/_N\^0/g, ''],
];
const LINEARISED: Convention = [
  [
    /\\mathbf\{d\}\\mathbf\{Z\}\\wedge M\\mathbf\{d\}\\mathbf\{Q\}/g,
    '⟦sum(i, sum(j, M_ij wedge(d(z_i), dt(d(z_j)))))⟧',
  ],
  [/\\nabla_Z\^2S_1\(\\mathbf\{Z\}\)\\mathbf\{d\}\\mathbf\{Z\}/g, '⟦d(partial(S, z_i))⟧'],
  [/\\mathbf\{d\}\\mathbf\{Z\}\\wedge P_N\[⟦d\(partial\(S, z_i\)\)⟧\]/g, '\\mathcal{D}'],
  [/M\\mathbf\{d\}\\mathbf\{Q\}/g, '⟦sum(j, M_ij dt(d(z_j)))⟧'],
  [/(?<!wedge )K∂_x\\mathbf\{d\}\\mathbf\{Z\}/g, '⟦sum(j, K_ij dx(d(z_j)))⟧'],
];
const FIELD_U: Convention = [[/U/g, 'u']];
/** One field stands for the five. */
const FIRST_FIELD: Convention = [
  [/\\mathbf\{Z\}/g, 'U'],
  [/\\mathbf\{Q\}/g, 'Q'],
];
const TEST_FUNCTION: Convention = [
  [/\(du,h\)/g, '\\inner(∂_tu,g)dt'],
  [/\(([^,=]*)ξdt,h\)/g, '\\inner($1ξ,g)dt'],
  [/(?<=[-+\d}])\(([^,]*),h\)/g, '\\inner($1,g)'],
];
const BY_PARTS: Convention = [
  [/v(?=\\rangle|\))/g, 'g'],
  [/=(.*?)\((.*),g\)$/g, '=$1\\int($2)gdx'],
];
const DRIFT: Convention = [
  [
    /P_N\[\\frac\{1\}\{2\}∂_x\(\(?(U_.)\)?\^2\)\+∂_xΛ\(\(?\1\)?\^2\+\\frac\{1\}\{2\}\(∂_x\1\)\^2\)\]/g,
    '⟦-F_N($1)⟧',
  ],
  [/\(\\mathbf\{U\},τ\)/g, ''],
];
const NAMED_DRIFT: Convention = [
  [/^F_N(\(.\))?/g, 'F_N'],
  [/\[(uu_x|\\frac\{1\}\{2\}∂_x\(u\^2\))\+∂_xΛ\(u\^2\+\\frac\{1\}\{2\}(u_x|\(∂_xu\))\^2\)\]/g, '⟦-F⟧'],
];
/** The noise's step in φ or p is one entry of its step in all five fields. */
const NOISE_STEP: Convention = [
  [
    /^φ_N\^\{k\+1\}=(.*)\\bar\{φ\}(.*)∂_x\^\{-1\}g$|^p_N\^\{k\+1\}=(.*)\\bar\{p\}(.*)∂_xg$/g,
    '⟦Znext_i⟧=$1$3⟦Zbar_i⟧$2$4⟦calB_i⟧',
  ],
  [/∂_x\^\{-1\}G_N/g, '⟦Λ(B_t)⟧'],
  [/G_N/g, 'Λξ'],
];
const TWO_FORM: Convention = [
  [/Ω\((\\mathbf\{Z\}_N\^\{k\+1\}|\\bar\{\\mathbf\{Z\}\})\)/g, '\\text{Ωnext}'],
  [/Ω\(\\mathbf\{Z\}\)/g, 'Ω'],
  [/\\mathcal\{K\}\(\\mathbf\{Z\}_i\)/g, 'κ_i'],
  [/\\mathbf\{d\}\\mathbf\{Z\}\\wedge M\\mathbf\{d\}\\mathbf\{Z\}/g, '⟦2 ω⟧'],
  [/\\mathbf\{Z\}_N\^\{k\+1\}/g, '⟦Znext_i⟧'],
  [/\\bar\{\\mathbf\{Z\}\}/g, '⟦Zbar_i⟧'],
  [/\\mathcal\{B\}ΔW_k/g, '⟦calB_i⟧'],
];

/** f(X) is the value of the field f at the point X. */
const VALUES: Convention = [
  [/\\int_0\^1∂_x\^2U\(X\+θδ\)dθ/g, 'J'],
  [/\\int_0\^1\[∂_x\^2U\(X\+θδ\)([-+][^\]θ]*)\]dθ/g, '(J$1)'],
  [/\(∂_xg\)/g, '(∂_x\\text{kick})'],
  [/\(∂_xU_i-∂_xU\)/g, '(∂_x(U_i-U))'],
  [/∂_x\^2U\(X_i\)-∂_x\^2U_i\(X_i\)(?=\||$)/g, '⟦value(dx(dx(U - U_i)), X_i)⟧'],
  [
    /((?:∂_x(?:\^\d)?)?(?:[UQ]|\\bar\{U\}|\\mathcal\{R\})(?:_[ij])?|\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\))\(((?:X|\\text\{Xnext\})[^()]*)\)/g,
    '\\at($1,$2)',
  ],
];
const SLOPES_WRITTEN_OUT: Convention = [
  [/\\bar\{Y\}/g, '∂_x\\bar{U}(\\text{Xnext})'],
  [/V_i/g, '∂_xU_i(X_i)'],
  [/Y/g, '∂_xU(X)'],
];
const SLOPE_AT_END: Convention = [[/^∂_x\\bar\{U\}\(\\text\{Xnext\}\)/g, '\\bar{Y}']];
const THREE_VARIABLES: Convention = [
  [/\\mathbb\{E\}\((A(?:_.)?)\)\^(\d)/g, '\\mathbb{E}[$1^$2]'],
  [/A_j(?<=^.*A_iAA_j.*)/g, 'D'],
  [/A_j|A(?!_)/g, 'B'],
  [/A_i/g, 'A'],
  [/\(B\)/g, 'B'],
];
const STAGE_ENERGY: Convention = [
  [/(?<=C_0\^.)\\supK \\sum_\{i=1\}\^sb_i\\mathbb\{E\}‖U_i‖_\{H\^1\}\^2$/g, '⟦E_st⟧'],
];
/** The period is 2π, and the noise has 50 modes. */
const EXPERIMENT: Convention = [
  [/μ_m/g, 'm'],
  [/\\sum_\{m=1\}\^\{50\}(\d*\([^()]*\)(\^(\d|\{[^{}]*\}))?)$/g, '\\sumM($1)'],
];

/** f and g are arbitrary functions. */
const ANYWHERE = ['u', 'ξ', 'H', 'F', 'f', 'g', 'L', 'π'];
const CONTINUOUS = [BARE, NOISE];
const FLOW = [BARE, ALONG_THE_FLOW, NOISE];
const SCHEME = [BARE, DISCRETE];

const EQUATION = paperEquation(FORMULAS);

export const EDITION: Edition = {
  equation: {
    ...EQUATION,
    functions: [...EQUATION.functions, 'f', 'g'],
    define: [...EQUATION.define, FORMULAS.p, FORMULAS.w, FORMULAS.v],
  },
  notation: {
    '\\supX #1': 'sup(x, #1)',
    '\\infX #1': 'inf(x, #1)',
    '\\minX #1': 'inf(x, #1)',
    '\\supT #1': 'sup(t, #1)',
    '\\supK #1': 'sup(k, #1)',
    '\\supI #1': 'sup(i, #1)',
    '\\limT #1': 'lim(t, τ_inf, #1)',
    '\\liminfT #1': 'liminf(t, τ_inf, #1)',
    '\\intS(#1)': 'int(s, #1)',
    '\\sumM(#1)': 'sum(m, #1)',
    '\\flow(#1)': 'q(#1)',
    '\\at(#1, #2)': 'value(#1, #2)',
    '\\inner(#1, #2)': 'l2(#1, #2)',
    '\\|#1\\|_{H^2}': 'normH2(#1)',
    '\\|#1\\|_{H^3}': 'normH3(#1)',
    '\\|#1\\|_{H^s}': 'normHs(#1)',
    "m'": "m'",
    "r'": "r'",
    "y'": "y'",
    "y_τ'": "y_τ'",
  },
  numbers: 'a b c a_ij b_i τ ε N T L t_k y_0 T_0 C C_0 C_2 C_J C_L C_T C_Φ M_T K_J K_1 K_2 θ'.split(' '),
  operators: ['Λ', 'P_N'],
  lastIndex: 's',
  passages: [
    { lines: [1, 785], conventions: CONTINUOUS, ofTheEquation: [...ANYWHERE, 'p', 'w', 'v'] },
    { lines: [786, 864], conventions: [BARE, SLOPE_IS_V, NOISE], ofTheEquation: ANYWHERE },
    { lines: [865, 3120], conventions: CONTINUOUS, ofTheEquation: ANYWHERE },
    { lines: [200, 1550], conventions: [...FLOW, H] },
    { lines: [440, 640], conventions: [BARE, ENTRIES] },
    { lines: [481, 510], conventions: [NOISE_COLUMN] },
    { lines: [553, 557], conventions: [ON_THE_NOISE] },
    { lines: [658, 1046], conventions: [BARE, STOPPED] },
    { lines: [786, 881], conventions: [...FLOW, SLOPE_IS_V, H, U_IS_THE_SLOPE] },
    { lines: [225, 919], conventions: [BARE, ON_A_FIELD], ofTheEquation: ANYWHERE },
    { lines: [956, 962], conventions: [...FLOW, OPEN_CONSTANT] },
    { lines: [1048, 1055], conventions: [UNDER_THE_INTEGRAL] },
    { lines: [1231, 1247], conventions: [...FLOW, H, A] },
    { lines: [1359, 1550], conventions: [BARE, RICCATI, CRITICAL_SLOPE] },
    { lines: [1551, 3120], conventions: [...SCHEME, NOISE] },
    { lines: [1600, 1616], conventions: [...SCHEME, NOISE, TEST_FUNCTION] },
    { lines: [1678, 2305], conventions: [...SCHEME, ONE_STAGE, ENTRIES] },
    { lines: [1745, 1747], conventions: [FIRST_STATE] },
    { lines: [2249, 2299], conventions: [...SCHEME, ONE_STAGE, LINEARISED, ENTRIES] },
    { lines: [1749, 2148], conventions: [...SCHEME, FIELD_U, NAMED_DRIFT] },
    { lines: [1802, 1825], conventions: [...SCHEME, FIRST_FIELD] },
    { lines: [1964, 2023], conventions: [...SCHEME, DRIFT] },
    { lines: [2003, 2118], conventions: [...SCHEME, NEXT_STATE] },
    { lines: [2066, 2201], conventions: [...SCHEME, NOISE_STEP] },
    { lines: [2144, 2146], conventions: [BARE, BY_PARTS] },
    { lines: [2178, 2330], conventions: [...SCHEME, TWO_FORM] },
    { lines: [2340, 3120], conventions: [...SCHEME, VALUES] },
    { lines: [2397, 2452], conventions: [...SCHEME, ONE_STAGE] },
    { lines: [2405, 2405], conventions: [BARE, ON_A_FIELD], ofTheEquation: ANYWHERE },
    { lines: [2454, 2460], conventions: [...SCHEME, SLOPE_AT_END, VALUES] },
    { lines: [2462, 2575], conventions: [...SCHEME, SLOPES_WRITTEN_OUT, VALUES] },
    { lines: [2785, 2804], conventions: [...SCHEME, THREE_VARIABLES] },
    { lines: [2816, 2821], conventions: [...SCHEME, STAGE_ENERGY] },
    { lines: [2905, 3120], conventions: [BARE, RICCATI, CRITICAL_SLOPE] },
    { lines: [3084, 3084], conventions: [BARE, RICCATI, DISCRETE] },
    { lines: [3270, 3272], conventions: [BARE, EXPERIMENT] },
  ],
  untied: {
    roughNoise: 277,
    continuousInTime: 282,
    continuation: 286,
    smoothNoise: 299,
    forcing: 341,
    stoppingTime: 667,
    C_Φ: 687,
    noiseOnSlope: 825,
    slopeMartingale: 831,
    convolution: 985,
    martingaleMaximum: 1061,
    martingaleAbsorbed: 1064,
    greatestEnergyBounded: 1081,
    riseBound: 1170,
    breakingProbability: 1374,
    expectedSlopeBounded: 1410,
    comparison: 1498,
    stageMapAtZero: 2027,
    twoFormOfStepφ: 2263,
    twoFormOfStepP: 2263,
    driftEstimate: 2553,
    remainderByNorms: 2764,
    stageEnergyByMoment: 2826,
    riccatiInη: 3010,
    exchangeError: 3038,
    trigonometricProfile: 3145,
    noiseLevels: 3148,
    pulse: 3346,
  },
  findings: {
    'two-norms': [
      [226, 228],
      [3255, 3258],
    ],
    'aliasing-grid': [[3143, 3144]],
    'reference-bias': [[3182, 3183]],
    'slopes-share-paths': [[3180, 3183]],
    'past-breaking': [
      [3145, 3152],
      [3262, 3265],
    ],
    'neither-continuation': [[3262, 3265]],
    'pulse-not-periodic': [[3346, 3351]],
    'time-of-least-slope': [[3352, 3365]],
    'projection-defect': [[2277, 2299]],
    'slips-in-proofs': [
      [2162, 2172],
      [2549, 2554],
    ],
    'auxiliary-drift': [[2047, 2092]],
  },
};
