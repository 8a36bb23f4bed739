//! What differs between the plain, sanitized and observed builds. You need not change this file.

/// For the ready line.
pub const WORD: &str = if cfg!(gcdlab_observed) {
    "build=observed"
} else if cfg!(gcdlab_sanitized) {
    "build=sanitized"
} else if cfg!(target_os = "linux") {
    "builds=observed,sanitized"
} else {
    "builds=sanitized"
};

#[cfg(not(gcdlab_observed))]
pub mod observer {
    use std::io::Write;

    pub fn read(line: &str) -> Option<&str> {
        Some(line)
    }

    pub fn watch(calls: impl FnOnce()) {
        calls()
    }

    pub fn send(reply: &str) -> std::io::Result<()> {
        let mut output = std::io::stdout().lock();
        output.write_all(format!("@gcdlab {reply}\n").as_bytes())?;
        output.flush()
    }
}

/// See observer.c.
#[cfg(gcdlab_observed)]
pub mod observer {
    use std::io::Write;

    extern "C" {
        fn gcdlab_observer_read(line: *const u8) -> *const u8;
        fn gcdlab_observer_enter();
        fn gcdlab_observer_leave();
        fn gcdlab_observer_send(reply: *const u8);
    }

    /// What is left of a request for the driver; None where the observer has replied.
    pub fn read(line: &str) -> Option<&str> {
        let text = [line, "\0"].concat();
        let rest = unsafe { gcdlab_observer_read(text.as_ptr()) };
        (!rest.is_null()).then(|| &line[rest as usize - text.as_ptr() as usize..])
    }

    pub fn watch(calls: impl FnOnce()) {
        unsafe { gcdlab_observer_enter() };
        calls();
        unsafe { gcdlab_observer_leave() };
    }

    pub fn send(reply: &str) -> std::io::Result<()> {
        std::io::stdout().flush()?;
        unsafe { gcdlab_observer_send([reply, "\0"].concat().as_ptr()) };
        Ok(())
    }
}
