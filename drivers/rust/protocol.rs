//! gcdlab's line protocol, over the operations of adapter.rs. You need not change this file.
mod adapter;
#[allow(unknown_lints, unexpected_cfgs)]
mod builds;
mod contract;
#[cfg(all(test, feature = "finding"))]
mod testing;

use adapter::{Cofactor, Number};
use builds::observer::{self, send};
use contract::{Adapter, Declined, Hex};
use std::any::Any;
use std::io::BufRead;
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::time::Instant;

/// Either way a reply; Err ends a request early.
type Reply = Result<String, String>;

enum Outcome {
    None,
    One(Number),
    Triple(Number, Cofactor, Cofactor),
    List(Vec<Number>),
    Symbol(i32),
    Failed(String),
}

/// One input, converted, and what came of its latest call.
struct Call {
    operands: Vec<Number>,
    /// 0 where both operands are one object.
    second: usize,
    before: String,
    outcome: Outcome,
}

impl Call {
    fn a(&self) -> &Number {
        &self.operands[0]
    }

    fn b(&self) -> &Number {
        &self.operands[self.second]
    }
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
fn pass_of<F: Copy + 'static>(function: Option<F>, apply: impl Fn(F, &Call) -> Outcome + 'static) -> Option<Pass> {
    let function = function?;
    Some(Box::new(move |calls| {
        for call in calls {
            call.outcome = catch_unwind(AssertUnwindSafe(|| apply(function, call)))
                .unwrap_or_else(|payload| Outcome::Failed(panic_reply(payload)));
        }
    }))
}

/// Every call is made in here, and no conversion: a profiler counts the instructions of the function of this name.
#[no_mangle]
#[inline(never)]
fn gcdlab_counted(pass: &Pass, calls: &mut [Call]) {
    pass(calls)
}

fn make_pass(pass: &Pass, calls: &mut [Call]) {
    observer::watch(|| gcdlab_counted(pass, calls))
}

fn operations_of(code: &Adapter) -> Vec<(&'static str, Pass)> {
    let xgcd = pass_of(code.xgcd, |f, c| {
        let (g, x, y) = f(c.a(), c.b());
        Outcome::Triple(g, x, y)
    });
    let all = [
        ("gcd", pass_of(code.gcd, |f, c| Outcome::One(f(c.a(), c.b())))),
        ("xgcd", xgcd),
        ("modInverse", pass_of(code.mod_inverse, |f, c| f(c.a(), c.b()).map_or(Outcome::None, Outcome::One))),
        ("lcm", pass_of(code.lcm, |f, c| Outcome::One(f(c.a(), c.b())))),
        ("gcdMany", pass_of(code.gcd_many, |f, c| Outcome::One(f(&c.operands)))),
        ("continuedFraction", pass_of(code.continued_fraction, |f, c| Outcome::List(f(c.a(), c.b())))),
        ("kronecker", pass_of(optional_items().1, |f, c| Outcome::Symbol(f(c.a(), c.b())))),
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
        Outcome::Failed(reply) if reply == "declined" => reply.clone(),
        _ if after != call.before => format!("mutated (hexadecimal){after}"),
        Outcome::Failed(reply) => reply.clone(),
        Outcome::None => "none".into(),
        Outcome::One(value) => format!("ok {}", Hex::to_hex(value)),
        Outcome::Triple(g, x, y) => format!("ok {} {} {}", Hex::to_hex(g), Hex::to_hex(x), Hex::to_hex(y)),
        Outcome::List(values) => format!("ok{}", in_hex(values)),
        Outcome::Symbol(symbol) => format!("ok {}", Hex::to_hex(symbol)),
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
        Ok((operation, Call { before: in_hex(&operands), operands, second: 1, outcome: Outcome::None }))
    }

    fn call_once(&self, words: &[&str], alias: Option<&str>) -> Reply {
        let (operation, mut call) = self.read_call(words)?;
        if let Some(alias) = alias {
            if alias != "a=b" || words[0] == "gcdMany" || words[1] != words[2] {
                return Err("declined".into());
            }
            call.second = 0;
        }
        make_pass(&self.operations[operation].1, std::slice::from_mut(&mut call));
        Ok(answer(&call))
    }

    fn time(&mut self, milliseconds: &str) -> Reply {
        let wanted = 1e6 * milliseconds.parse().unwrap_or(f64::NAN);
        if !(0.0..f64::INFINITY).contains(&wanted) || self.kept.is_empty() {
            return Err(error("time needs milliseconds and kept inputs"));
        }
        let pass = &self.operations[self.kept_operation].1;
        let (mut passes, mut laps) = (0u64, 1);
        let start = Instant::now();
        loop {
            for _ in 0..laps {
                make_pass(pass, &mut self.kept);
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
            ["alias", alias, request @ ..] => self.call_once(request, Some(alias)),
            _ => self.call_once(words, None),
        }
    }
}

/// A name from the inner `use` hides the same name from the outer one.
#[allow(unused_imports)]
fn optional_items() -> (&'static str, contract::Kronecker) {
    use contract::optional::*;
    {
        use adapter::*;
        (REQUIRE, KRONECKER)
    }
}

fn main() -> std::io::Result<()> {
    let code = adapter::adapter();
    let mut server = Server { operations: operations_of(&code), ..Server::default() };
    let mut ready: Vec<String> = server.operations.iter().map(|(name, _)| name.to_string()).collect();
    let domain: Vec<_> = [<Number as Hex>::DOMAIN, code.domain].into_iter().filter(|words| !words.is_empty()).collect();
    if !domain.is_empty() {
        ready.push(format!("domain={}", domain.join(",")));
    }
    ready.push("language=rust".into());
    let (required_words, _) = optional_items();
    if !required_words.is_empty() {
        ready.push(format!("require={required_words}"));
    }
    send(&format!("ready {} {} aliases=a=b name={}", ready.join(" "), builds::WORD, code.name))?;
    // A buffer that grew with each piece from the pipe would leave the heap in a state that depends on timing, and with
    // it the count of instructions.
    let mut line = String::with_capacity(1 << 20);
    while std::io::stdin().lock().read_line(&mut line)? > 0 {
        if let Some(request) = observer::read(&line) {
            let words: Vec<_> = request.split_whitespace().collect();
            let reply = catch_unwind(AssertUnwindSafe(|| server.reply(&words)));
            let (Ok(text) | Err(text)) = reply.unwrap_or_else(|payload| Err(panic_reply(payload)));
            send(&text)?;
        }
        line.clear();
    }
    Ok(())
}
