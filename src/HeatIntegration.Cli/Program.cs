using System.Runtime.InteropServices;
using System.Text;
using HeatIntegration.Cli;
using HeatIntegration.Cli.Display;

using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, StopGently);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, StopGently);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// Not Console.Out: the runtime may open that while standard output is guarded, and it would then lead nowhere.
var output = new Lazy<TextWriter>(() => new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
var terminal = new Terminal(() => output.Value, Console.Error) { IsLive = !Console.IsErrorRedirected, OwnsProcess = true };
return Tool.Run(args, terminal, cancellation.Token);

// The first signal asks for the best answer so far. The second ends the process.
void StopGently(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}
