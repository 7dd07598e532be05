//! Derivations for the LaTeX package `bussproofs`.

use super::Explanation;

pub fn proof_tree(explanation: &Explanation) -> String {
    format!("\\begin{{prooftree}}\n{}\\end{{prooftree}}\n", inference(explanation))
}

fn inference(step: &Explanation) -> String {
    let (above, command): (String, &str) = match step.premises.len() {
        0 if step.is_cut => ("\\AxiomC{$\\vdots$}\n".into(), "Unary"),
        0 => ("\\AxiomC{}\n".into(), "Unary"),
        count => {
            let above: String = step.premises.iter().map(inference).collect();
            (above, ["Unary", "Binary", "Trinary", "Quaternary"][count.min(4) - 1])
        }
    };
    let hypothesis = |it: &super::Hypothesis| {
        format!("{} :^{{\\mathrm{{{}}}}} {}", code(it.name), it.usage, code(&it.phrase_type))
    };
    let context: String = step.context.iter().map(hypothesis).collect::<Vec<String>>().join(",\\ ");
    format!(
        "{above}\\RightLabel{{\\scriptsize {}}}\n\\{command}InfC{{${context} \\vdash {} : {}$}}\n",
        code(step.rule),
        code(&step.source),
        code(&step.phrase_type),
    )
}

/// Typewriter text in which no character is special to TeX.
fn code(text: &str) -> String {
    let escaped = |letter: char| -> String {
        match letter {
            '\\' | '{' | '}' | '_' | '^' | '~' | '#' | '$' | '%' | '&' => {
                format!("\\symbol{{{}}}", u32::from(letter))
            }
            '…' => "...".into(),
            _ => letter.into(),
        }
    };
    format!("\\texttt{{{}}}", text.chars().map(escaped).collect::<String>())
}
