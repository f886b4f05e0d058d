// Serves a folder of .aspx pages on the loopback address: mono SITE/bin/Host.exe SITE PORT
// Debian's own host for Mono, xsp4, does not start.
using System;
using System.IO;
using System.Net;
using System.Web;
using System.Web.Hosting;

public class Host : MarshalByRefObject
{
    static void Main(string[] arguments)
    {
        var folder = Path.GetFullPath(arguments[0]);
        var host = (Host)ApplicationHost.CreateApplicationHost(typeof(Host), "/", folder);
        host.Serve(int.Parse(arguments[1]));
    }

    public void Serve(int port)
    {
        var listener = new HttpListener();
        listener.Prefixes.Add($"http://127.0.0.1:{port}/");
        listener.Start();
        Console.WriteLine("Listening");
        while (true) HttpRuntime.ProcessRequest(new Exchange(listener.GetContext()));
    }
}

/// <summary>Hands one request to ASP.NET, and its answer back to the listener.</summary>
class Exchange : SimpleWorkerRequest
{
    readonly HttpListenerRequest request;
    readonly HttpListenerResponse response;
    readonly MemoryStream body = new MemoryStream();

    public Exchange(HttpListenerContext context)
        : base(
            context.Request.Url.AbsolutePath.TrimStart('/'),
            context.Request.Url.Query.TrimStart('?'),
            TextWriter.Null)
    {
        request = context.Request;
        response = context.Response;
        request.InputStream.CopyTo(body);
    }

    public override string GetHttpVerbName() => request.HttpMethod;

    public override int GetLocalPort() => request.Url.Port;

    public override string GetKnownRequestHeader(int index) =>
        request.Headers[GetKnownRequestHeaderName(index)];

    public override byte[] GetPreloadedEntityBody() => body.ToArray();

    public override bool IsEntireEntityBodyIsPreloaded() => true;

    public override void SendStatus(int code, string description) => response.StatusCode = code;

    public override void SendKnownResponseHeader(int index, string value) =>
        SendUnknownResponseHeader(GetKnownResponseHeaderName(index), value);

    public override void SendUnknownResponseHeader(string name, string value)
    {
        // The listener frames the body itself.
        if (name != "Content-Length" && name != "Transfer-Encoding") response.AppendHeader(name, value);
    }

    public override void SendResponseFromMemory(byte[] data, int length) =>
        response.OutputStream.Write(data, 0, length);

    public override void SendResponseFromFile(string file, long offset, long length) =>
        response.OutputStream.Write(File.ReadAllBytes(file), (int)offset, (int)length);

    public override void EndOfRequest() => response.Close();
}
