//! gcdlab's line protocol, over the operations of adapter.rs. You need not change this file.
mod adapter;
mod contract;
#[cfg(all(test, feature = "finding"))]
mod testing;

use adapter::{Cofactor, Number};
use contract::{Adapter, Declined, Hex};
use std::any::Any;
use std::io::{BufRead, Write};
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::time::Instant;

/// Either way a reply; Err ends a request early.
type Reply = Result<String, String>;

enum Outcome {
    None,
    One(Number),
    Triple(Number, Cofactor, Cofactor),
    List(Vec<Number>),
    Failed(String),
}

/// One input, converted, and what came of its latest call.
struct Call {
    operands: Vec<Number>,
    before: String,
    outcome: Outcome,
}

type Pass = Box<dyn Fn(&mut [Call])>;

fn error(text: &str) -> String {
    format!("error {}", text.split_whitespace().collect::<Vec<_>>().join(" "))
}

fn panic_reply(payload: Box<dyn Any + Send>) -> String {
    if payload.is::<Declined>() {
        return "declined".into();
    }
    let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
    error(&format!("panic: {}", text.unwrap_or("no message")))
}

/// A pass is called through a pointer and stores every result, so the compiler can neither drop nor merge the calls.
fn pass_of<F: Copy + 'static>(function: Option<F>, apply: impl Fn(F, &[Number]) -> Outcome + 'static) -> Option<Pass> {
    let function = function?;
    Some(Box::new(move |calls| {
        for call in calls {
            call.outcome = catch_unwind(AssertUnwindSafe(|| apply(function, &call.operands)))
                .unwrap_or_else(|payload| Outcome::Failed(panic_reply(payload)));
        }
    }))
}

fn operations_of(code: &Adapter) -> Vec<(&'static str, Pass)> {
    let xgcd = pass_of(code.xgcd, |f, v| {
        let (g, x, y) = f(&v[0], &v[1]);
        Outcome::Triple(g, x, y)
    });
    let all = [
        ("gcd", pass_of(code.gcd, |f, v| Outcome::One(f(&v[0], &v[1])))),
        ("xgcd", xgcd),
        ("modInverse", pass_of(code.mod_inverse, |f, v| f(&v[0], &v[1]).map_or(Outcome::None, Outcome::One))),
        ("lcm", pass_of(code.lcm, |f, v| Outcome::One(f(&v[0], &v[1])))),
        ("gcdMany", pass_of(code.gcd_many, |f, v| Outcome::One(f(v)))),
        ("continuedFraction", pass_of(code.continued_fraction, |f, v| Outcome::List(f(&v[0], &v[1])))),
    ];
    all.into_iter().filter_map(|(name, pass)| Some((name, pass?))).collect()
}

fn operand(word: &str) -> Result<Number, String> {
    let digits = word.strip_prefix('-').unwrap_or(word);
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Err(error("an operand is not hexadecimal"));
    }
    <Number as Hex>::from_hex(word).ok_or_else(|| "declined".into())
}

fn in_hex(values: &[Number]) -> String {
    values.iter().fold(String::new(), |line, value| line + " " + &Hex::to_hex(value))
}

fn answer(call: &Call) -> String {
    // A cell or a C library can change what a shared reference points to.
    let after = in_hex(&call.operands);
    match &call.outcome {
        Outcome::Failed(reply) => reply.clone(),
        _ if after != call.before => format!("mutated (hexadecimal){after}"),
        Outcome::None => "none".into(),
        Outcome::One(value) => format!("ok {}", Hex::to_hex(value)),
        Outcome::Triple(g, x, y) => format!("ok {} {} {}", Hex::to_hex(g), Hex::to_hex(x), Hex::to_hex(y)),
        Outcome::List(values) => format!("ok{}", in_hex(values)),
    }
}

#[derive(Default)]
struct Server {
    operations: Vec<(&'static str, Pass)>,
    kept: Vec<Call>,
    kept_operation: usize,
    answered: usize,
}

impl Server {
    fn read_call(&self, words: &[&str]) -> Result<(usize, Call), String> {
        let found = self.operations.iter().position(|(name, _)| words.first() == Some(name));
        let operation = found.ok_or_else(|| error("unknown request"))?;
        if words[0] != "gcdMany" && words.len() != 3 {
            return Err(error("it takes two operands"));
        }
        let operands = words[1..].iter().map(|word| operand(word)).collect::<Result<Vec<_>, _>>()?;
        Ok((operation, Call { before: in_hex(&operands), operands, outcome: Outcome::None }))
    }

    fn time(&mut self, milliseconds: &str) -> Reply {
        let wanted = 1e6 * milliseconds.parse().unwrap_or(f64::NAN);
        if !(0.0..f64::INFINITY).contains(&wanted) || self.kept.is_empty() {
            return Err(error("time needs milliseconds and kept inputs"));
        }
        let make_pass = &self.operations[self.kept_operation].1;
        let (mut passes, mut laps) = (0u64, 1);
        let start = Instant::now();
        loop {
            for _ in 0..laps {
                make_pass(&mut self.kept);
            }
            passes += laps;
            let elapsed = start.elapsed().as_nanos() as f64;
            if elapsed >= wanted {
                self.answered = self.kept.len();
                return Ok(format!("ns {:.3}", elapsed.max(1.0) / passes as f64));
            }
            // The clock is read ever more rarely, so that its own cost is lost among quick passes.
            if elapsed < wanted / 16.0 {
                laps *= 2;
            }
        }
    }

    fn reply(&mut self, words: &[&str]) -> Reply {
        match words {
            ["clear"] => {
                self.kept.clear();
                self.answered = 0;
                Ok("ok".into())
            }
            ["keep", request @ ..] => {
                let (operation, call) = self.read_call(request)?;
                if !self.kept.is_empty() && operation != self.kept_operation {
                    return Err(error("the kept inputs have another operation"));
                }
                self.kept_operation = operation;
                self.kept.push(call);
                Ok("ok".into())
            }
            ["time", milliseconds] => self.time(milliseconds),
            ["answer", index] => {
                let call = index.parse().ok().and_then(|index: usize| self.kept[..self.answered].get(index));
                call.map(answer).ok_or_else(|| error("no such answer"))
            }
            _ => {
                let (operation, mut call) = self.read_call(words)?;
                (self.operations[operation].1)(std::slice::from_mut(&mut call));
                Ok(answer(&call))
            }
        }
    }
}

fn send(reply: &str) -> std::io::Result<()> {
    let mut output = std::io::stdout().lock();
    output.write_all(format!("@gcdlab {reply}\n").as_bytes())?;
    output.flush()
}

fn main() -> std::io::Result<()> {
    let code = adapter::adapter();
    let mut server = Server { operations: operations_of(&code), ..Server::default() };
    let mut ready: Vec<String> = server.operations.iter().map(|(name, _)| name.to_string()).collect();
    let domain: Vec<_> = [<Number as Hex>::DOMAIN, code.domain].into_iter().filter(|words| !words.is_empty()).collect();
    if !domain.is_empty() {
        ready.push(format!("domain={}", domain.join(",")));
    }
    send(&format!("ready {} language=rust name={}", ready.join(" "), code.name))?;
    for line in std::io::stdin().lock().lines() {
        let line = line?;
        let words: Vec<_> = line.split_whitespace().collect();
        let reply = catch_unwind(AssertUnwindSafe(|| server.reply(&words)));
        let (Ok(text) | Err(text)) = reply.unwrap_or_else(|payload| Err(panic_reply(payload)));
        send(&text)?;
    }
    Ok(())
}
