using System.Collections.Concurrent;
using System.Diagnostics;
using NUnit.Framework.Interfaces;

[assembly: FailsOnFaults]

namespace HeatIntegration.Tests.Support;

/// <summary>Fails any test in which the library gets round a failed check of its own, unless the test expects that.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class FailsOnFaultsAttribute : Attribute, ITestAction
{
    private static readonly ConcurrentQueue<string> Heard = new();

    static FailsOnFaultsAttribute() => Trace.Listeners.Add(new Listener());

    public ActionTargets Targets => ActionTargets.Test;

    public void BeforeTest(ITest test) => Heard.Clear();

    public void AfterTest(ITest test)
    {
        if (test.Method?.IsDefined<ExpectsFaultsAttribute>(inherit: false) != true && Heard.TryPeek(out string? fault))
        {
            Assert.Fail(fault);
        }
    }

    private sealed class Listener : TraceListener
    {
        public override void Write(string? message)
        {
        }

        public override void WriteLine(string? message)
        {
            if (message?.StartsWith("HeatIntegration:", StringComparison.Ordinal) == true)
            {
                Heard.Enqueue(message);
            }
        }
    }
}

/// <summary>Marks a test that makes a check fail on purpose.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ExpectsFaultsAttribute : Attribute;
