const GREEK: Readonly<Record<string, string>> = {
  ...{ alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', epsilon: 'ε', varepsilon: 'ε', zeta: 'ζ', eta: 'η', theta: 'θ' },
  ...{ kappa: 'κ', lambda: 'λ', mu: 'μ', nu: 'ν', xi: 'ξ', rho: 'ρ', sigma: 'σ', tau: 'τ', phi: 'φ', omega: 'ω' },
};

const COMMANDS = new Map<string, string>([
  ...Object.entries(GREEK),
  ...Object.entries({ cdot: '*', times: '*', div: '/', le: '<=', leq: '<=', leqslant: '<=', ge: '>=', geq: '>=' }),
  ...Object.entries({ geqslant: '>=', infty: 'inf', max: 'max', min: 'min', left: '', right: '', quad: '' }),
  ...Object.entries({ in: 'in', cup: '∪', cap: '∩', neq: '!=', ne: '!=', lt: '<', gt: '>', mid: '|', qquad: '' }),
  ...Object.entries({ lvert: '|', rvert: '|', vert: '|', lVert: '‖', rVert: '‖', Vert: '‖', '|': '‖', ast: '*' }),
  ...Object.entries({ star: '*', partial: '∂', nabla: '∇', langle: '⟨', rangle: '⟩', top: '⊤', mapsto: '↦' }),
  ...Object.entries({ log: 'log', ln: 'ln', exp: 'exp', sup: 'sup', big: '', bigl: '', bigr: '', displaystyle: '' }),
  ...Object.entries({ '{': '{', '}': '}', ',': ' ', ';': ' ', ' ': ' ', '!': '' }),
]);

/** Deeper groups than this are not rewritten. */
const ROUNDS = 20;

/** The same text with the LaTeX of a formula rewritten, unless it uses a command that has no counterpart here. */
export function withoutLatex(latex: string): string | undefined {
  const grouped = (text: string): string =>
    /^[\p{L}\p{N}_.]+$/u.test(text) && !/^\d.*\p{L}/u.test(text) ? text : `(${text})`;
  let text = latex
    .replaceAll('$', '')
    .replace(/\\([a-zA-Z]+|.)/g, (whole, name: string) => COMMANDS.get(name) ?? whole);
  for (let round = 0; round < ROUNDS; round++) {
    text = text
      .replace(/\\(?:text|mathrm|mathbb|operatorname)\{([^{}]*)\}/g, '$1')
      .replace(/\b(max|min)\s*\{([^{}]*)\}/g, '$1($2)')
      .replace(/_\{(\w+|\+)\}/g, '_$1')
      .replace(
        /\^\{([^{}]*)\}/g,
        (_, exponent: string) => `^${/^(?:\d+|\*\*?|[+T⊤])$/.test(exponent) ? exponent : `(${exponent})`}`,
      )
      .replace(/\\sqrt\{([^{}]*)\}/g, 'sqrt($1)')
      .replace(/\\[dt]?frac\s*(\d)(\d)/g, '($1/$2)')
      .replace(/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, (_, top: string, bottom: string) => {
        // A word such as xy may be a product, so only a number or a single letter goes bare below the line.
        const divisor = /^(?:[\d.]+|\p{L})$/u.test(bottom.trim()) ? bottom.trim() : `(${bottom.trim()})`;
        return `(${grouped(top.trim())}/${divisor})`;
      });
  }
  return text.includes('\\') ? undefined : text;
}
