// Commands that differ in typesetting alone.
import { wordSet } from './tokens.js';

/** On each line, the first stands for the others. */
const SYNONYMS = String.raw`
  \le \leq \leqslant \leqq ≤
  \ge \geq \geqslant \geqq ≥
  \ne \neq ≠
  < \lt
  > \gt
  := \coloneqq \coloneq \triangleq
  : \colon
  - −
  * \ast
  \to \rightarrow \longrightarrow →
  \mapsto \longmapsto
  \implies \Rightarrow \Longrightarrow
  \iff \Leftrightarrow \Longleftrightarrow
  \frac \tfrac \dfrac \cfrac \nicefrac \sfrac
  \binom \tbinom \dbinom
  \bar \overline \widebar
  \hat \widehat
  \tilde \widetilde
  \dots \ldots \cdots \dotsc \dotsb \dotsm
  | \vert \lvert \rvert \mid
  \| \Vert \lVert \rVert \parallel
  \{ \lbrace
  \} \rbrace
  [ \lbrack
  ] \rbrack
  \wedge \land
  \emptyset \varnothing
  \partial ∂
  \int \intop ∫
  \infty ∞
  \in ∈
  \\ \cr \newline
  \quad \qquad
  \mathbf \bm \boldsymbol \pmb \textbf
  \mathbb \Bbb \mathds \mathbbm
  \mathrm \operatorname \mathup
  \text \textrm \textnormal \textup \textit \mbox \hbox \emph
  \intertext \shortintertext`;

export const USUAL_SPELLING: ReadonlyMap<string, string> = new Map(
  SYNONYMS.split('\n').flatMap((line) => {
    const [usual = '', ...others] = line.trim().split(' ');
    return others.map((other) => [other, usual] as const);
  }),
);

export const WITHOUT_MEANING =
  wordSet(String.raw`~ \, \; \: \! \> \/ \enspace \thinspace \medspace \thickspace
  \negthinspace \hfill \hfil \displaystyle \textstyle \scriptstyle \scriptscriptstyle \limits \nolimits \relax
  \nonumber \notag \allowbreak \displaybreak \nobreak \qedhere \qed \strut \mathstrut \protect \xspace \par
  \small \footnotesize \scriptsize \normalsize \large \hline \it \mathit \mathnormal \ensuremath \boxed \smash
  \mathop \mathrel \mathbin \mathord \mathopen \mathclose \mathclap \mathllap \mathrlap \lefteqn \shoveleft
  \shoveright \middle \begingroup \endgroup`);

/** These have no meaning, and nor has their first argument. */
export const WITH_IDLE_ARGUMENT = wordSet(String.raw`\label \tag \color \textcolor \hspace \vspace \mspace
  \phantom \hphantom \vphantom \noalign \ref \eqref \cref \cite \raisetag`);

export const FONTS = wordSet(String.raw`\mathbf \mathbb \mathcal \mathscr \mathfrak \mathsf \mathtt`);

export const FONT_SWITCHES: ReadonlyMap<string, string> = new Map([
  ['\\bf', '\\mathbf'],
  ['\\rm', '\\mathrm'],
  ['\\cal', '\\mathcal'],
]);

export const ACCENTS = wordSet(String.raw`\bar \hat \tilde \dot \ddot \vec \check \breve \underline`);

/** Words that are the same as a command and in upright letters. */
export const OPERATOR_NAMES = wordSet(`sin cos tan cot sinh cosh tanh coth sech exp log ln sign sgn arctan
  min max sup inf lim limsup liminf det`);

export const RELATIONS =
  wordSet(String.raw`= := =: < > \le \ge \ne \equiv \approx \sim \simeq \lesssim \gtrsim
  \ll \gg \in \notin \subset \subseteq \to \mapsto \hookrightarrow \uparrow \downarrow \implies \iff`);

export const OPERATIONS = wordSet(String.raw`+ - / \pm \mp \times \cdot \wedge \circ \otimes \cup \cap`);
