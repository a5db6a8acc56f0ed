// Right and wrong solvers of equations that claims files state. Each list begins with its most telling members.
import { euler, heun, member, milstein, rk4 } from './methods.js';
import {
  additive,
  bbm,
  burgers,
  camassaHolm,
  itoTransport,
  kdv,
  multiplicative,
  shallowWater,
  transport,
} from './models.js';

export type Member = ReturnType<typeof member>;

const SPECTRAL = Infinity;
const noisy = (strongOrder?: number, grid = {}) => ({ forcing: 'brownian', strongOrder, grid });
const stiff = { diffusive: 0.05 };

export const RIGHT_SOLVERS: Record<string, Member> = {
  'shallow water, differences': member(shallowWater(), 2, heun, 2),
  'Camassa-Holm with α and κ, spectral': member(camassaHolm(), SPECTRAL, rk4, 4),
  'Camassa-Holm with α and κ, differences': member(camassaHolm(), 2, heun, 2),
  'shallow water, spectral': member(shallowWater(), SPECTRAL, rk4, 4),
  'KdV, spectral': member(kdv(), SPECTRAL, rk4, 4),
  'KdV, differences': member(kdv(), 2, heun, 2),
  'BBM, spectral': member(bbm(), SPECTRAL, heun, 2),
  'BBM, fourth-order differences': member(bbm(), 4, rk4, 4),
  'BBM, differences and Euler': member(bbm(), 2, euler(), 1),
  'Burgers, spectral': member(burgers(), SPECTRAL, rk4, 4),
  'Burgers, differences': member(burgers(), 2, heun, 2),
  'multiplicative Itô noise, Euler': member(multiplicative('ito'), 2, euler(), 1, noisy()),
  'multiplicative Itô noise, Milstein': member(multiplicative('ito'), SPECTRAL, milstein, 1, noisy(1)),
  'multiplicative Stratonovich noise, Heun': member(multiplicative('stratonovich'), 2, heun, 2, noisy(1)),
  'multiplicative Stratonovich noise, Euler': member(multiplicative('stratonovich'), 4, euler(1), 1, noisy()),
  'additive Itô noise, Euler': member(additive('ito'), 2, euler(), 1, noisy(1)),
  'additive Stratonovich noise, Heun': member(additive('stratonovich'), SPECTRAL, heun, 2, noisy(1)),
  'transport noise, spectral Heun': member(transport(), SPECTRAL, heun, 2, noisy(1, stiff)),
  'transport noise, differences and Heun': member(transport(), 4, heun, 2, noisy(1, stiff)),
  'transport noise, Euler': member(transport(), SPECTRAL, euler(1), 1, noisy(0.5, stiff)),
  'Itô transport noise, Euler': member(itoTransport(), SPECTRAL, euler(), 1, noisy(0.5, stiff)),
};

/** With the checks that are run, and what the first failure among them has to say. */
export const WRONG_SOLVERS: Record<string, [Member, checks: string, words: RegExp]> = {
  'α for α²': [
    member(camassaHolm({ power: 1 }), 2, heun, 2),
    'equation/limit',
    /α u_xx in place of α\^2 u_xx/,
  ],
  'a sign in one component': [
    member(shallowWater({ gravity: -1 }), 2, heun, 2),
    'equation/limit',
    /-g h_x in place of g h_x/,
  ],
  'BBM off by 0.5%': [
    member(bbm({ nonlinear: 1.005 }), 2, heun, 2),
    'equation/limit',
    /1\.005 u u_x in place of u u_x/,
  ],
  'a missing Itô correction': [
    member(multiplicative('stratonovich'), SPECTRAL, euler(), 1, noisy()),
    'noise/limit',
    /correction.* missing/,
  ],
  'a doubled Itô correction': [
    member(multiplicative('stratonovich'), SPECTRAL, euler(2), 1, noisy()),
    'noise/limit',
    /correction.* (twice|doubled)/,
  ],
  'an order in time claimed too high': [member(bbm(), 2, heun, 3), 'orders/time', /has order 2/],
  'an order in space claimed too high': [
    member(shallowWater(), 2, heun, 2, { grid: { order: 3 } }),
    'orders/space',
    /has order 2/,
  ],
  'the flux of water off by 0.5%': [
    member(shallowWater({ flux: 0.995 }), SPECTRAL, rk4, 4),
    'equation/limit',
    /0\.995 .*h u.* in place of/,
  ],
  'κ off by 0.5%': [
    member(camassaHolm({ dispersion: 1.005 }), SPECTRAL, rk4, 4),
    'equation/limit',
    /2\.01 κ u_x in place of 2 κ u_x/,
  ],
  'no κ': [member(camassaHolm({ dispersion: 0 }), 2, heun, 2), 'equation/limit', /lacks the term 2 κ u_x/],
  'KdV, the nonlinear term off by 0.5%': [
    member(kdv({ nonlinear: 6.03 }), SPECTRAL, rk4, 4),
    'equation/limit',
    /6\.03 u u_x in place of 6 u u_x/,
  ],
  'KdV, the dispersion off by 0.5%': [
    member(kdv({ dispersion: 0.995 }), 2, heun, 2),
    'equation/limit',
    /0\.995 u_xxx in place of u_xxx/,
  ],
  'Burgers, the viscosity off by 0.5%': [
    member(burgers({ viscosity: 1.005 }), 2, heun, 2),
    'equation/limit',
    /1\.005 ν u_xx in place of ν u_xx/,
  ],
  "Heun's method for Itô noise": [
    member(multiplicative('ito'), 2, heun, 2, noisy()),
    'noise/limit',
    /Stratonovich/,
  ],
  "Heun's method for Itô transport noise": [
    member(itoTransport(), SPECTRAL, heun, 2, noisy(0.5, stiff)),
    'noise/limit',
    /Stratonovich/,
  ],
  'transport noise without its Itô correction': [
    member(transport(), SPECTRAL, euler(), 1, noisy(0.5, stiff)),
    'noise/limit',
    /correction.* missing/,
  ],
  'transport noise with its Itô correction doubled': [
    member(transport(), SPECTRAL, euler(2), 1, noisy(0.5, stiff)),
    'noise/limit',
    /correction.* (twice|doubled)/,
  ],
  'transport noise that stretches too little': [
    member(transport({ stretching: 1 }), SPECTRAL, heun, 2, noisy(1, stiff)),
    'noise',
    /ξ_x m in place of 2 ξ_x m/,
  ],
  'β² for β in the noise': [
    member(multiplicative('ito', 2), 2, euler(), 1, noisy()),
    'noise',
    /has β\^2 \(u - u_xx\) W_t in place of/,
  ],
  'additive noise off by 2%': [
    member(additive('ito', 1.02), 2, euler(), 1, noisy(1)),
    'noise',
    /1\.02 σ W_t in place of/,
  ],
  "Euler's method claiming the strong order 1": [
    member(multiplicative('ito'), SPECTRAL, euler(), 1, noisy(1)),
    'noise/strong-order',
    /strong order/,
  ],
};
