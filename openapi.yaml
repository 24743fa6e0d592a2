openapi: 3.1.0
info:
  title: Framelet
  version: 1.0.0
  license: {name: MIT, identifier: MIT}
  summary: Restores images and signals, and computes spline frame and wavelet packet transforms
  description: |
    Every POST takes a multipart form, a JSON object, or the file `data` as the raw body with options in the query.
    Files are recognised by their content. Options are the same in all three forms; in a form field or the query,
    `blur.type=box` reaches into an object, and a value in braces or brackets is JSON. An unknown option is an error.

    A result comes in the format and depth that `data` came in, unless `Accept` or the option `format` names another.
    With `Accept: text/event-stream` progress is streamed before the result. Errors are `application/problem+json`.
servers:
  - url: .
    description: Where this document was fetched from
security:
  - {}
  - token: []
tags:
  - {name: Restoration}
  - {name: Transforms}
  - {name: Service}

paths:
  /v1/degrade:
    post:
      tags: [Restoration]
      operationId: degrade
      summary: Blur, add noise, lose samples, or convert the format
      description: |
        The same `seed` gives the same noise and the same loss. Lost samples are NaN, `null` or empty where the format
        has such a value, and 0 where it does not; `output: mask` gives their mask. With no options only the format changes.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/DegradeOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/File'}
                kernel: {$ref: '#/components/schemas/File'}
                options: {$ref: '#/components/schemas/DegradeOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/json:
            schema:
              allOf: [$ref: '#/components/schemas/DegradeOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                kernel: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              noise:
                value: {data: [1, 2, 3, 4, 5, 6, 7, 8], noiseSigma: 0.1, missingFraction: 0.25, seed: 7}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/File'}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/compare:
    post:
      tags: [Restoration]
      operationId: compare
      summary: Measure data against a reference
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/CompareOptions']
              required: [data, reference]
              properties:
                data: {$ref: '#/components/schemas/File'}
                reference: {$ref: '#/components/schemas/File'}
                options: {$ref: '#/components/schemas/CompareOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/json:
            schema:
              allOf: [$ref: '#/components/schemas/CompareOptions']
              required: [data, reference]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                reference: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              signals:
                value: {data: [1, 2, 3, 5], reference: [1, 2, 3, 4], peak: 4}
      responses:
        '200':
          description: The measures
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Comparison'}
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /openapi.yaml:
    get:
      tags: [Service]
      operationId: contract
      summary: This document
      security: []
      responses:
        '200':
          description: The contract
          content:
            application/yaml: {}

  /actuator/health:
    get:
      tags: [Service]
      operationId: health
      summary: Whether the service is ready
      description: '`/actuator/health/liveness` and `/actuator/health/readiness` answer likewise.'
      security: []
      responses:
        '200': {$ref: '#/components/responses/Health'}
        '503': {$ref: '#/components/responses/Health'}
        4XX: {$ref: '#/components/responses/Refused'}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Needed only where the setting `framelet.token` is given.

  parameters:
    Options:
      name: options
      in: query
      description: Options as a JSON object. Each may also be a query parameter of its own, as in `?noiseSigma=10`.
      content:
        application/json:
          schema: {type: object}
          example: {}

  headers:
    Report:
      description: The report as one line of ASCII JSON, cut to 2 KB if need be.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Report'}
    RequestId:
      description: The caller's own `X-Request-Id` if it is well-formed, or else a new one.
      schema: {type: string}

  responses:
    Samples:
      description: The result
      headers:
        Framelet-Report: {$ref: '#/components/headers/Report'}
        X-Request-Id: {$ref: '#/components/headers/RequestId'}
      content:
        '*/*':
          schema: {$ref: '#/components/schemas/File'}
        application/json:
          schema: {$ref: '#/components/schemas/Result'}
        application/x-npy: {}
        image/png: {}
        image/tiff: {}
        image/jpeg: {}
        audio/wav: {}
        text/csv: {}
        text/tab-separated-values: {}
        text/event-stream:
          schema: {$ref: '#/components/schemas/Events'}
    Refused:
      description: |
        - 400: a file, an array or an option is malformed, unknown or out of range
        - 401: the token is missing or wrong
        - 406: the format asked for cannot hold the result
        - 408: the upload stalled
        - 413: the body, an array or the memory needed is above a limit
        - 415: a file is of a format that is not read
        - 422: the work needed is above a limit
        - 429: the service is busy; try again after `Retry-After`
      headers:
        Retry-After:
          description: Seconds to wait, with 429.
          schema: {type: integer}
        X-Request-Id: {$ref: '#/components/headers/RequestId'}
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Failed:
      description: |
        - 500: a fault of the service
        - 503: the service is stopping or short of memory; try again
        - 504: the computation passed the deadline and was stopped
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Health:
      description: The state. It is not `UP` during the warm-up and while stopping.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Health'}
        application/vnd.spring-boot.actuator.v3+json:
          schema: {$ref: '#/components/schemas/Health'}

  schemas:
    File:
      type: string
      format: binary
      description: PNG, JPEG, TIFF, BMP, GIF, PNM, WebP, WAV, NPY, CSV, TSV, or JSON.
    Array:
      type: array
      description: '`[samples]`, `[rows, columns]` or `[rows, columns, channels]`; `null` is a missing sample.'
      minItems: 1
      items:
        type: [number, boolean, 'null', array]
        items:
          type: [number, boolean, 'null', array]
          items: {type: [number, boolean, 'null']}
    Samples:
      anyOf:
        - $ref: '#/components/schemas/Array'
        - {type: string, description: A file in base64 or as a data URL.}
    Result:
      type: object
      required: [data, report]
      properties:
        data: {$ref: '#/components/schemas/Array'}
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false
    IgnoredReport:
      type: object
      readOnly: true
      description: Ignored, so that an answer can be sent back as it is.

    ReadOptions:
      type: object
      properties:
        kind:
          enum: [image, signal]
          description: What two axes mean, `[rows, columns]` or `[samples, channels]`. WAV and CSV imply `signal`.
        columns:
          type: [array, string, integer]
          items: {type: [string, integer]}
          description: The columns of a table to work on, by name or by number from 1. The others pass through.
        delimiter:
          type: string
          description: Of a table. One character, or `comma`, `semicolon`, `tab` or `space`.
        decimal:
          enum: ['.', ',', point, comma]
          description: The decimal mark of a table.
        encoding:
          type: string
          description: The character set of a table.
        header:
          type: boolean
          description: Whether a table has a row of names.
    Format:
      type: string
      description: |
        The format of the answer, which overrides `Accept`. A media type, or `json`, `npy`, `png`, `tiff`, `jpeg`,
        `wav`, `csv`, `tsv`, `npz` or `svg`, as far as the route and the result's shape allow.
    WriteOptions:
      type: object
      properties:
        format: {$ref: '#/components/schemas/Format'}
        depth:
          enum: [bool, uint8, int8, uint16, int16, int24, uint32, int32, uint64, int64, float16, float32, float64]
          description: How the answer's file stores a sample.
        jpegQuality: {type: integer, minimum: 1, maximum: 100}
        sampleRate:
          type: integer
          minimum: 1
          description: Labels a WAV answer, in hertz. Nothing is resampled.
    Blur:
      description: Sizes are in samples. A signal is blurred along its length.
      oneOf:
        - title: gaussian
          type: object
          required: [type, sigma]
          properties:
            type: {const: gaussian}
            sigma: {type: number, exclusiveMinimum: 0}
            size: {type: integer, minimum: 1, maximum: 1025, description: Three deviations each way when absent.}
          additionalProperties: false
        - title: motion
          type: object
          required: [type, length]
          properties:
            type: {const: motion}
            length: {type: number, minimum: 1, maximum: 1025}
            angle: {type: number, description: Degrees anticlockwise from the horizontal; 0 when absent.}
          additionalProperties: false
        - title: disk
          type: object
          required: [type, radius]
          properties:
            type: {const: disk}
            radius: {type: number, minimum: 0.5, maximum: 512}
          additionalProperties: false
        - title: box
          type: object
          required: [type, size]
          properties:
            type: {const: box}
            size: {type: integer, minimum: 1, maximum: 1025}
          additionalProperties: false
    DegradeOptions:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        blur: {$ref: '#/components/schemas/Blur'}
        boundary:
          enum: [symmetric, periodic, zero]
          description: What the blur sees beyond the edges; `symmetric` when absent.
        noiseSigma: {type: number, minimum: 0, description: 'Of white Gaussian noise, in the data''s units.'}
        missingFraction: {type: number, minimum: 0, maximum: 1, description: The chance that a position is lost.}
        seed: {type: integer, format: int64, description: 0 when absent.}
        output:
          enum: [data, mask]
          description: '`mask` answers with the lost positions, ready to be sent to `/v1/restore`.'
    CompareOptions:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions']
      properties:
        peak:
          type: number
          exclusiveMinimum: 0
          description: When absent, the file's white or full volume; for floats, the reference's range.
        format: {$ref: '#/components/schemas/Format'}
    Comparison:
      type: object
      description: A ratio is `null` where it is infinite, as it is for identical inputs.
      required: [psnr, ssim, snr, rmse, identical, report]
      properties:
        psnr: {type: [number, 'null'], description: In decibels.}
        ssim: {type: number}
        snr: {type: [number, 'null'], description: 'The reference''s variance over the mean squared error, in decibels.'}
        rmse: {type: [number, 'null']}
        identical: {type: boolean}
        channelPsnr:
          type: array
          items: {type: [number, 'null']}
          description: For each channel or band, where there are several.
        spectralAngle:
          type: [number, 'null']
          description: The mean angle in degrees between the two spectra at a position, where there are several channels.
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false

    Report:
      type: object
      description: Every choice that was made for the caller. Later versions may add members.
      required: [seconds, warnings]
      properties:
        method: {type: string}
        noiseSigma: {type: number}
        channelSigmas: {type: array, items: {type: number}}
        noise: {type: string}
        quality: {type: string}
        frame: {type: object}
        levels: {type: integer}
        iterations: {type: integer}
        parameters: {type: object, additionalProperties: {type: [number, 'null']}}
        blur: {$ref: '#/components/schemas/Blur'}
        boundary: {type: string}
        missingFraction: {type: number}
        seed: {type: integer}
        peak: {type: number}
        seconds: {type: number, description: 'Of decoding and computing, without queueing and transfer.'}
        warnings: {type: array, items: {type: string}}
        truncated: {type: boolean, description: In the header only. The JSON answer and the event stream hold it all.}
    Events:
      type: string
      description: |
        Server-sent events: `progress` with a Progress, then one `result` or one `problem` with a Problem. The data of
        `result` is the JSON answer, or a FileResult for any other format. A stream that ends without either has failed.
        A request that is refused before it is queued gets an ordinary error answer and no stream.
      examples:
        - |
          event: progress
          data: {"stage":"queued","fraction":0.0}

          event: result
          data: {"data":[1.0,2.0],"report":{"seconds":0.001,"warnings":[]}}
    Progress:
      type: object
      required: [stage, fraction]
      properties:
        stage: {type: string}
        fraction: {type: number, minimum: 0, maximum: 1}
      additionalProperties: false
    FileResult:
      type: object
      required: [mediaType, report, data]
      properties:
        mediaType: {type: string}
        report: {$ref: '#/components/schemas/Report'}
        data: {type: string, contentEncoding: base64}
      additionalProperties: false
    Problem:
      type: object
      description: RFC 9457.
      required: [type, title, status, detail, requestId]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: 'Names the field, the rule and the value.'}
        requestId: {type: string}
      additionalProperties: false
      examples:
        - type: urn:framelet:problem:invalid-request
          title: Invalid request
          status: 400
          detail: unknown option "noiseSgima"; did you mean noiseSigma?
          requestId: 5c1f0e6a9b3d2e47
    Health:
      type: object
      required: [status]
      properties:
        status: {type: string, examples: [UP]}
