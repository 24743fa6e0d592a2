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

    Client generators can send only one type of body for a route, and ask for every type that an answer lists. So where
    a route takes both, the one that they should not send is listed as a range: `application/*` stands for
    `application/json`, and `multipart/*` for `multipart/form-data`. Of an answer only the usual type is listed, and
    `x-content` gives the others that `*/*` stands for.
servers:
  - url: http://localhost:8080
    description: A service on this machine
  - url: .
    description: Where this document was fetched from
security:
  - {}
  - token: []
tags:
  - {name: Restoration}
  - {name: Transforms}
  - {name: Spectral}
  - {name: Service}

paths:
  /v1/restore:
    post:
      tags: [Restoration]
      operationId: restore
      summary: Find what is wrong, and repair it
      description: |
        Removes noise and the other damage that it finds; with `mask` or gaps in `data` also inpaints; with
        `blur` or `kernel` also deblurs. No option is needed, and the report says what was found and what was done.
        A non-zero `mask` value marks a missing sample. A `kernel` is convolved, has its centre at index floor(size/2),
        and is scaled to sum 1. For a picture, one that is centred on index 0 or stands on a background is put right.
        `blur=auto` finds a picture's blur; a generated client, whose field `blur` is typed, sends it in `options`.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/RestoreFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                mask: {$ref: '#/components/schemas/FileBytes'}
                kernel: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                frame: {$ref: '#/components/schemas/FrameText'}
                repair: {$ref: '#/components/schemas/RepairText'}
                blur: {$ref: '#/components/schemas/Blur'}
                options: {$ref: '#/components/schemas/RestoreOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/RestoreOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                mask: {$ref: '#/components/schemas/Samples'}
                kernel: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              gap:
                summary: Fill a gap in a signal
                value: {data: [1, 2, null, 4, 5, 6, 7, 8]}
              paper:
                summary: Deblur by the papers' iteration
                value:
                  data: [0, 0, 1, 2, 3, 3, 2, 1]
                  blur: {type: box, size: 3}
                  boundary: periodic
                  frame: T4.0
                  levels: 1
                  sbi: {lambda: 0.001, mu: 0.005, iterations: 50, cgIterations: 10}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/inspect:
    post:
      tags: [Restoration]
      operationId: inspect
      summary: Say what is wrong, and change nothing
      description: Takes what `/v1/restore` takes, and answers with the findings that it would report.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/RestoreFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                mask: {$ref: '#/components/schemas/FileBytes'}
                kernel: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                frame: {$ref: '#/components/schemas/FrameText'}
                repair: {$ref: '#/components/schemas/RepairText'}
                blur: {$ref: '#/components/schemas/Blur'}
                options: {$ref: '#/components/schemas/RestoreOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/RestoreOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                mask: {$ref: '#/components/schemas/Samples'}
                kernel: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              spike:
                value: {data: [1, 2, 1, 3, 2, 1, 2, 3, 1, 2, 2, 1, 90, 2, 3, 1, 2, 1, 3, 2, 1, 2, 3, 2, 1, 2]}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200':
          description: The findings
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Inspection'}
            '*/*': {}
          x-content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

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
              allOf: [$ref: '#/components/schemas/DegradeFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                kernel: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                options: {$ref: '#/components/schemas/DegradeOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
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
            schema: {$ref: '#/components/schemas/FileBytes'}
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
              allOf: [$ref: '#/components/schemas/CompareFields']
              required: [data, reference]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                reference: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                options: {$ref: '#/components/schemas/CompareOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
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
            '*/*': {}
          x-content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/analyze:
    post:
      tags: [Transforms]
      operationId: analyze
      summary: The coefficients of data in a frame
      description: |
        The answer is a coefficient document as JSON, the default, or as NPZ. As PNG it is the mosaic of an image's
        bands, or the time-frequency map of a signal.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/AnalyzeFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                frame: {$ref: '#/components/schemas/FrameText'}
                options: {$ref: '#/components/schemas/AnalyzeOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/AnalyzeOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              preset:
                value: {data: [1, 2, 3, 4, 5, 6, 7, 8], frame: T4.0, levels: 2}
              bestBasis:
                value:
                  data: [[1, 2, 3, 4], [4, 1, 2, 3], [3, 4, 1, 2], [2, 3, 4, 1]]
                  frame: {family: packets, order: 6, variant: directional, basis: best}
                  levels: 2
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200':
          description: The coefficients
          headers:
            Framelet-Report: {$ref: '#/components/headers/Report'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Coefficients'}
            '*/*': {}
          x-content:
            application/x-npz: {}
            image/png: {}
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/synthesize:
    post:
      tags: [Transforms]
      operationId: synthesize
      summary: The data of a coefficient document, edited or not
      description: |
        A JSON document is answered in JSON and an NPZ file in NPY, unless another format is named. `null` or NaN marks
        a lost coefficient; the report's `recoverable` then says whether the others determine the data.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Coefficients'}
            examples:
              oneLost:
                value:
                  frame: T1.0-3
                  levels: 1
                  boundary: periodic
                  shape: [4]
                  bands:
                    - {level: 1, index: [0], real: [2.8284271247461903, 4.242640687119285]}
                    - {level: 1, index: [1], real: [-1.4142135623730951, 0]}
                    - {level: 1, index: [2], real: [null, -1]}
          multipart/*:
            schema: {$ref: '#/components/schemas/SynthesizeForm'}
          application/x-npz: {}
          application/octet-stream: {}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/hilbert:
    post:
      tags: [Transforms]
      operationId: hilbert
      summary: The Hilbert transform, envelope and phase of a signal
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/HilbertFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                options: {$ref: '#/components/schemas/HilbertOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/HilbertOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              cosine:
                value: {data: [1, 0, -1, 0, 1, 0, -1, 0]}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200':
          description: All three as JSON, or the one that `output` names as a file
          headers:
            Framelet-Report: {$ref: '#/components/headers/Report'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AnalyticSignal'}
            '*/*': {}
          x-content:
            application/x-npy: {}
            audio/wav: {}
            audio/flac: {}
            audio/aiff: {}
            application/fits: {}
            text/csv: {}
            text/tab-separated-values: {}
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/frames:
    get:
      tags: [Transforms]
      operationId: frames
      summary: The families with their parameters, and the presets
      responses:
        '200':
          description: The catalogue
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Catalogue'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/frames/describe:
    post:
      tags: [Transforms]
      operationId: describe
      summary: Design a frame and measure it
      description: |
        SVG is a plot of the taps, responses and waveforms. PNG is the grid of the last level's 2D waveforms, for the
        frames that take images, the oversampled ones excepted.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/DescribeOptions', required: [frame], unevaluatedProperties: false}
            examples:
              vmr:
                value: {frame: {family: vmr, order: 4}}
              ownBank:
                value: {frame: {family: fir, analysis: [{taps: [0.35, 0.7, 0.35], start: -1}, {taps: [1, -1]}]}}
          multipart/*:
            schema: {$ref: '#/components/schemas/DescribeForm'}
      responses:
        '200':
          description: The description
          headers:
            Framelet-Report: {$ref: '#/components/headers/Report'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Description'}
            '*/*': {}
          x-content:
            image/svg+xml: {}
            image/png: {}
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/frames/factorize:
    post:
      tags: [Transforms]
      operationId: factorize
      summary: Factor X and Y into two polynomials of least degree
      description: |
        Finds q1 and q2 with X(z) = sum q(1/z) q(z) and Y(z) = sum q(1/z) q(-z), by the algorithm that designs the
        `vmr` frames. The report's `residual` is the largest error relative to the constant term of X.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [x, y]
              properties:
                x: {$ref: '#/components/schemas/CentredPolynomial'}
                y: {$ref: '#/components/schemas/CentredPolynomial'}
                format: {$ref: '#/components/schemas/Format'}
              additionalProperties: false
            examples:
              paper:
                value:
                  x: [5, 14, 26, 28, 49, 74, 122, 74, 49, 28, 26, 14, 5]
                  y: [5, 6, 10, 14, 45, 16, 40, -16, 45, -14, 10, -6, 5]
      responses:
        '200':
          description: The factors, and the polynomials on the way to them
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Factors'}
            '*/*': {}
          x-content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Events'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/spectral/capture:
    post:
      tags: [Spectral]
      operationId: captureSpectral
      summary: Simulate the sensor image of a spectral cube
      description: |
        `data` is `[rows, columns, bands]`. With a `diffuser` of `[bands, taps]` each column of a band is fully convolved with
        that band's row, and the bands are added; `[bands, sensorRows, rows]` gives the matrices themselves. Without one the
        built-in diffuser is used. The answer is in floats: JSON for JSON, TIFF for TIFF, and otherwise NPY.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/CaptureFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                diffuser: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                options: {$ref: '#/components/schemas/CaptureOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/CaptureOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                diffuser: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              small:
                value: {data: [[[1, 2], [3, 4]], [[5, 6], [7, 8]]], diffuser: [[1, 0, 0], [0, 0, 1]]}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/spectral/reconstruct:
    post:
      tags: [Spectral]
      operationId: reconstructSpectral
      summary: Recover a spectral cube from its sensor image
      description: |
        `data` is `[sensorRows, columns]`. Give the `diffuser` that made it, or `bands` to name the built-in one. No other
        option is needed. The cube is in floats: JSON for JSON, TIFF for TIFF, and otherwise NPY. With `wavelengths` the
        answer is the cube's sRGB preview instead, as PNG.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/ReconstructFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                diffuser: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                frame: {$ref: '#/components/schemas/FrameText'}
                options: {$ref: '#/components/schemas/ReconstructOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/ReconstructOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                diffuser: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              small:
                value: {data: [[1, 3], [5, 7], [2, 4], [6, 8]], diffuser: [[1, 0, 0], [0, 0, 1]]}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/spectral/preview:
    post:
      tags: [Spectral]
      operationId: previewSpectral
      summary: Show a spectral cube in sRGB
      description: |
        `wavelengths` is required. A flat spectrum is gray, the exposure is automatic, and the usual answer is PNG.
      parameters: [$ref: '#/components/parameters/Options']
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              allOf: [$ref: '#/components/schemas/PreviewFields']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/FileBytes'}
                columns: {$ref: '#/components/schemas/ColumnsText'}
                options: {$ref: '#/components/schemas/PreviewOptions', unevaluatedProperties: false}
              unevaluatedProperties: false
          application/*:
            schema:
              allOf: [$ref: '#/components/schemas/PreviewOptions']
              required: [data]
              properties:
                data: {$ref: '#/components/schemas/Samples'}
                report: {$ref: '#/components/schemas/IgnoredReport'}
              unevaluatedProperties: false
            examples:
              small:
                value: {data: [[[1, 0, 0], [0, 1, 0], [0, 0, 1]]], wavelengths: [450, 550, 650]}
          application/octet-stream:
            schema: {$ref: '#/components/schemas/FileBytes'}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
        4XX: {$ref: '#/components/responses/Refused'}
        5XX: {$ref: '#/components/responses/Failed'}

  /v1/spectral/diffuser:
    get:
      tags: [Spectral]
      operationId: spectralDiffuser
      summary: Fetch the built-in diffuser
      description: Its line spreads as `[bands, taps]`, in JSON unless another format is asked for.
      parameters:
        - {name: bands, in: query, required: true, schema: {type: integer, minimum: 1}, example: 31}
        - {name: taps, in: query, required: true, schema: {type: integer, minimum: 1}, example: 289}
        - {name: diffuserSeed, in: query, schema: {type: integer, format: int64, default: 0}}
        - {name: format, in: query, schema: {$ref: '#/components/schemas/Format'}}
        - {name: depth, in: query, schema: {$ref: '#/components/schemas/Depth'}}
      responses:
        '200': {$ref: '#/components/responses/Samples'}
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
        4XX: {$ref: '#/components/responses/Refused'}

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
      schema: {type: string, contentMediaType: application/json}

  headers:
    Report:
      description: The report as one line of ASCII JSON, cut to 2 KB if need be. It is a `Report`.
      schema: {type: string, contentMediaType: application/json}
    RequestId:
      description: The caller's own `X-Request-Id` if it is well-formed, or else a new one.
      schema: {type: string}

  responses:
    Samples:
      description: The result as a file, or for JSON as a `Result`
      headers:
        Framelet-Report: {$ref: '#/components/headers/Report'}
        X-Request-Id: {$ref: '#/components/headers/RequestId'}
      content:
        '*/*':
          schema: {$ref: '#/components/schemas/FileBytes'}
      x-content:
        application/json:
          schema: {$ref: '#/components/schemas/Result'}
        application/x-npy: {}
        image/png: {}
        image/tiff: {}
        image/jpeg: {}
        audio/wav: {}
        audio/flac: {}
        audio/aiff: {}
        application/fits: {}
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
    FileBytes:
      type: string
      format: binary
      description: PNG, JPEG, TIFF, BMP, GIF, PNM, WebP, FITS, WAV, FLAC, AIFF, MP3, NPY, CSV, TSV, or JSON.
    SampleArray:
      type: array
      description: '`[samples]`, `[rows, columns]`, `[rows, columns, channels]`, or as `axes` says; `null` is a missing sample.'
      minItems: 1
      items:
        description: A number, a boolean or `null`, or a list that nests at most three times more.
        if: {type: array}
        then:
          items:
            type: [number, boolean, 'null', array]
            items:
              type: [number, boolean, 'null', array]
              items: {type: [number, boolean, 'null', array], items: {type: [number, boolean, 'null']}}
        else: {type: [number, boolean, 'null']}
    Samples:
      description: A `SampleArray`, or a file in base64 or as a data URL.
      if: {not: {type: string}}
      then: {$ref: '#/components/schemas/SampleArray'}
    Result:
      type: object
      required: [data, report]
      properties:
        data: {$ref: '#/components/schemas/SampleArray'}
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false
    IgnoredReport:
      type: object
      readOnly: true
      description: Ignored, so that an answer can be sent back as it is.

    Columns:
      description: One column of a table to work on or a list, by name or by number from 1. The others pass through.
      if: {type: array}
      then: {items: {type: [string, integer]}}
      else: {type: [string, integer]}
    ColumnsText:
      type: string
      description: The columns of a table to work on, by name or by number from 1, with commas. The others pass through.
    FrameText:
      type: string
      description: A `FrameName`, or a `Frame` as JSON.
    Axes:
      type: string
      pattern: '^([tzcyxTZCYX]{2,5}|[cnCN]{1,2})$'
      description: |
        One letter for each axis of `data`: `y` and `x` with any of `t` (time), `z` (depth) and `c` (channels or bands), or
        `n` (a signal's samples) with or without `c`. When absent, those that an ImageJ or OME file states, or else `n`,
        `yx` or `yxc`. The answer, `mask`, `kernel` and `reference` have their axes in the same order.
    ReadOptions:
      type: object
      properties:
        kind:
          enum: [image, signal]
          description: What two axes mean, `[rows, columns]` or `[samples, channels]`. Sound and CSV imply `signal`.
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
        `fits`, `wav`, `flac`, `aiff`, `csv`, `tsv`, `npz` or `svg`, as far as the route and the result's shape allow.
    Depth:
      type: string
      enum: [bool, uint8, int8, uint16, int16, int24, uint32, int32, uint64, int64, float16, float32, float64]
      description: How the answer's file stores a sample.
    WriteOptions:
      type: object
      properties:
        format: {$ref: '#/components/schemas/Format'}
        depth: {$ref: '#/components/schemas/Depth'}
        jpegQuality: {type: integer, minimum: 1, maximum: 100}
        sampleRate:
          type: integer
          minimum: 1
          description: In hertz. Labels a sound file, and tells `restore` the rate of another signal. Nothing is resampled.
    Blur:
      description: Sizes are in samples. A signal is blurred along its length.
      oneOf:
        - $ref: '#/components/schemas/GaussianBlur'
        - $ref: '#/components/schemas/MotionBlur'
        - $ref: '#/components/schemas/DiskBlur'
        - $ref: '#/components/schemas/BoxBlur'
      discriminator:
        propertyName: type
        mapping:
          gaussian: '#/components/schemas/GaussianBlur'
          motion: '#/components/schemas/MotionBlur'
          disk: '#/components/schemas/DiskBlur'
          box: '#/components/schemas/BoxBlur'
    GaussianBlur:
      type: object
      required: [type, sigma]
      properties:
        type: {type: string, enum: [gaussian]}
        sigma: {$ref: '#/components/schemas/Widths'}
        size: {type: integer, minimum: 1, maximum: 1025, description: For one `sigma`. Three deviations each way when absent.}
      additionalProperties: false
    Widths:
      description: One deviation within the planes, or a list with one for each of the data's `z`, `y` and `x`, in their order.
      if: {type: array}
      then: {minItems: 1, maxItems: 3, items: {type: number, minimum: 0}}
      else: {type: number, exclusiveMinimum: 0}
    MotionBlur:
      type: object
      required: [type, length]
      properties:
        type: {type: string, enum: [motion]}
        length: {type: number, minimum: 1, maximum: 1025}
        angle: {type: number, description: Degrees anticlockwise from the horizontal; 0 when absent.}
      additionalProperties: false
    DiskBlur:
      type: object
      required: [type, radius]
      properties:
        type: {type: string, enum: [disk]}
        radius: {type: number, minimum: 0.5, maximum: 512}
      additionalProperties: false
    BoxBlur:
      type: object
      required: [type, size]
      properties:
        type: {type: string, enum: [box]}
        size: {type: integer, minimum: 1, maximum: 1025}
      additionalProperties: false
    Sbi:
      type: object
      description: Split Bregman iteration. With `cgIterations` the papers' iteration runs literally.
      properties:
        lambda: {type: number, exclusiveMinimum: 0, description: 'The weight of sparsity, in the data''s units.'}
        mu: {type: number, exclusiveMinimum: 0, description: The weight of the split.}
        iterations: {type: integer, minimum: 1}
        cgIterations: {type: integer, minimum: 1}
      additionalProperties: false
    # A route's Fields are alike in a form and in JSON. Its Options add those that take several types in JSON.
    # Members stand inside allOf, because some generators drop those that stand beside a lone reference.
    RestoreFields:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        axes: {$ref: '#/components/schemas/Axes'}
        noiseSigma:
          type: number
          minimum: 0
          description: In the data's units. Estimated when absent; 0 means clean.
        noise:
          enum: [auto, white, correlated, poisson, camera, speckle, mosaic, phase]
          description: |
            `camera` is both correlated and Poisson, `speckle` multiplies, `mosaic` is a raw Bayer picture, and `phase`
            wraps around. `auto`, the default, means `white` if `noiseSigma` is given.
        strength:
          type: number
          minimum: 0
          maximum: 10
          description: A factor on the noise that is removed; 1 when absent.
        output:
          enum: [result, residual, mask, kernel]
          description: |
            `residual` is what was taken away, `mask` marks the samples that were found damaged, and `kernel` is the blur
            that was given or found, in a form that the part `kernel` takes again.
        scale:
          type: integer
          minimum: 1
          maximum: 4
          description: How many times larger a picture comes back on each axis; 1 when absent.
        boundary:
          enum: [open, periodic, symmetric, zero]
          description: What the blur saw beyond the edges. `open`, the default, assumes nothing.
        invertMask:
          type: boolean
          description: Zero marks a missing sample.
        maskFromAlpha:
          type: boolean
          description: Pixels of `data` that are not fully opaque are missing, and the answer is opaque.
        quality:
          enum: [fast, balanced, best]
          description: Picks the method and its effort; `balanced` when absent.
        method:
          enum: [sbi, shrink, bm3d, hybrid]
          description: Overrides the choice. `frame`, `levels` and `sbi` select `sbi`.
        estimate:
          enum: [refined, mean, bm3d, shrink]
          description: Which of the results of `hybrid` to give; `refined` when absent.
        levels: {type: integer, minimum: 1, maximum: 16}
        sbi: {$ref: '#/components/schemas/Sbi'}
    RestoreOptions:
      allOf:
        - $ref: '#/components/schemas/RestoreFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
            frame: {$ref: '#/components/schemas/FrameChoice'}
            repair: {$ref: '#/components/schemas/Repair'}
            blur: {$ref: '#/components/schemas/BlurChoice'}
    BlurChoice:
      description: A `Blur`, or `auto` to find a picture's blur from the picture itself.
      if: {type: string}
      then: {const: auto}
      else: {$ref: '#/components/schemas/Blur'}
    Repair:
      description: A `RepairText`, or a list of its words.
      if: {type: array}
      then: {items: {enum: [auto, none, impulses, clipping, dropouts, compression, stripes, hum, drift]}}
      else: {type: string}
    RepairText:
      type: string
      description: |
        What to repair besides the noise, with commas: `impulses`, `clipping`, `dropouts`, `compression`, `stripes`,
        `hum`, `drift`; or `none`. `auto`, the default, stands for what is clear in a picture or a recording, but never
        for `stripes` or `drift`, and for nothing once `noiseSigma`, `method`, `frame` or `sbi` is given.
    Inspection:
      type: object
      required: [findings, report]
      properties:
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false
    Finding:
      type: object
      description: One kind of damage. Sizes are in the data's units. Later versions may add kinds and members.
      required: [kind, summary, evidence, options]
      properties:
        kind: {type: string, description: '`noise`, `blur`, or a word of `repair`.'}
        summary: {type: string, description: In plain words.}
        evidence:
          type: string
          description: '`clear`; `thin` if it may belong to the data; `faint` if it is too slight to matter.'
        options: {type: object, description: Those that would repair it.}
        repaired: {type: boolean, description: From `restore`.}
        wouldRepair: {type: boolean, description: From `inspect`.}
        channels: {type: array, items: {type: integer}, description: 'Counted from 0, unless all have it. In a stack, its planes.'}
        model: {type: string, description: 'Of noise, as the option `noise` names it.'}
        sigma: {type: number, description: The deviation of noise.}
        channelSigmas: {type: array, items: {type: number}}
        suspectedSigma: {type: number, description: The level that the noise has if what is doubtful is noise too.}
        decibels: {type: number, description: The power of a background or a hum beside that of the whole.}
        type: {type: string, description: Of impulses or a blur.}
        count: {type: integer, description: 'Of samples, clicks, dropouts, stripes or harmonics.'}
        planes: {type: integer, description: The dead planes of a stack.}
        lines: {type: integer, description: Its dead rows and columns.}
        fraction: {type: number, description: Of all samples.}
        lowerLimit: {type: number, description: Of clipping.}
        upperLimit: {type: number}
        longest: {type: integer, description: 'The longest dropout, in samples.'}
        frequency: {type: number, description: 'Of hum, in hertz.'}
        size: {type: number, description: 'Of stripes or drift, or the length of a blur in pixels.'}
        direction: {type: string, description: Of stripes.}
        period: {type: number, description: 'In samples; slower changes count as drift.'}
        quality: {type: integer, description: The nearest quality of the JPEG standard's tables.}
        source: {type: string, description: 'Of those tables, `file` or `pixels`.'}
        grid: {type: array, items: {type: integer}, description: The row and the column at which JPEG's blocks start.}
    DegradeFields:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        axes: {$ref: '#/components/schemas/Axes'}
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
    DegradeOptions:
      allOf:
        - $ref: '#/components/schemas/DegradeFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
    CompareFields:
      allOf:
        - $ref: '#/components/schemas/ReadOptions'
        - type: object
          properties:
            axes: {$ref: '#/components/schemas/Axes'}
            peak:
              type: number
              exclusiveMinimum: 0
              description: When absent, the file's white or full volume; for floats, the reference's range.
            format: {$ref: '#/components/schemas/Format'}
    CompareOptions:
      allOf:
        - $ref: '#/components/schemas/CompareFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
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

    FrameChoice:
      description: A `FrameName`, or a `Frame` object.
      if: {type: string}
      then: {$ref: '#/components/schemas/FrameName'}
      else: {$ref: '#/components/schemas/Frame'}
    Frame:
      description: '`GET /v1/frames` describes every parameter and gives its default.'
      oneOf:
        - $ref: '#/components/schemas/PolynomialSplineFrame'
        - $ref: '#/components/schemas/DiscreteSplineFrame'
        - $ref: '#/components/schemas/QuasiSplineFrame'
        - $ref: '#/components/schemas/PseudoSplineFrame'
        - $ref: '#/components/schemas/PacketsFrame'
        - $ref: '#/components/schemas/ButterworthFrame'
        - $ref: '#/components/schemas/VmrFrame'
        - $ref: '#/components/schemas/OversampledFrame'
        - $ref: '#/components/schemas/UndecimatedFrame'
        - $ref: '#/components/schemas/FirFrame'
      discriminator:
        propertyName: family
        mapping:
          polynomial-spline: '#/components/schemas/PolynomialSplineFrame'
          discrete-spline: '#/components/schemas/DiscreteSplineFrame'
          quasi-spline: '#/components/schemas/QuasiSplineFrame'
          pseudo-spline: '#/components/schemas/PseudoSplineFrame'
          packets: '#/components/schemas/PacketsFrame'
          butterworth: '#/components/schemas/ButterworthFrame'
          vmr: '#/components/schemas/VmrFrame'
          oversampled: '#/components/schemas/OversampledFrame'
          undecimated: '#/components/schemas/UndecimatedFrame'
          fir: '#/components/schemas/FirFrame'
    FrameName:
      type: string
      description: A preset, or a family with its defaults.
      enum: [T1.0, S2.1, T3.0, T4.0, S4.2, T6.0, S6.2, T8.0, S8.2, T100.0, T120.0, T1.0-3, polynomial-spline,
             discrete-spline, quasi-spline, pseudo-spline, packets, butterworth, vmr, oversampled, undecimated]
    PolynomialSplineFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [polynomial-spline]}
        order: {type: integer, minimum: 2, maximum: 32}
        factorization: {$ref: '#/components/schemas/Factorization'}
        moments: {type: integer, minimum: 0, maximum: 64}
        gain: {type: number, exclusiveMinimum: 0}
      additionalProperties: false
    DiscreteSplineFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [discrete-spline]}
        order: {type: integer, minimum: 2, maximum: 64, multipleOf: 2}
        factorization: {$ref: '#/components/schemas/Factorization'}
        moments: {type: integer, minimum: 0, maximum: 64}
        gain: {type: number, exclusiveMinimum: 0}
      additionalProperties: false
    QuasiSplineFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [quasi-spline]}
        order: {type: integer, minimum: 3, maximum: 3}
        interpolating: {type: boolean}
        factorization: {$ref: '#/components/schemas/Factorization'}
        moments: {type: integer, minimum: 0, maximum: 64}
        gain: {type: number, exclusiveMinimum: 0}
      additionalProperties: false
    PseudoSplineFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [pseudo-spline]}
        order: {type: integer, minimum: 1, maximum: 32}
        degree: {type: integer, minimum: 0, maximum: 31}
        factorization: {$ref: '#/components/schemas/Factorization'}
        moments: {type: integer, minimum: 0, maximum: 64}
        gain: {type: number, exclusiveMinimum: 0}
      additionalProperties: false
    PacketsFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [packets]}
        order: {type: integer, minimum: 1, maximum: 64}
        variant: {enum: [real, complementary, analytic, directional]}
        basis: {enum: [level, wavelet, best]}
        cost: {enum: [entropy, l1]}
      additionalProperties: false
    ButterworthFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [butterworth]}
        order: {type: integer, minimum: 1, maximum: 32}
        variant: {enum: [tight, triangular, symmetric, antisymmetric, biframe, dual, dual-even]}
        analysisOrder: {type: integer, minimum: 1, maximum: 16}
        moments: {type: integer, minimum: 0, maximum: 32}
        filtering: {enum: [fft, recursive]}
      additionalProperties: false
    VmrFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [vmr]}
        order: {type: integer, minimum: 2, maximum: 12}
        moments: {type: integer, minimum: 1, maximum: 12}
        variant: {enum: [tight, finite]}
      additionalProperties: false
    OversampledFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [oversampled]}
        wavelet: {enum: [cubic, cdf53, cdf97]}
        factor: {type: integer, enum: [2, 4, 8]}
        mode: {enum: [analysis, minimum-norm]}
        preconditioner: {enum: [none, diagonal, cholesky]}
      additionalProperties: false
    UndecimatedFrame:
      type: object
      required: [family]
      properties:
        family: {type: string, enum: [undecimated]}
        order: {type: integer, minimum: 1, maximum: 10}
      additionalProperties: false
    FirFrame:
      type: object
      required: [family, analysis]
      properties:
        family: {type: string, enum: [fir]}
        analysis: {$ref: '#/components/schemas/Filters'}
        synthesis: {$ref: '#/components/schemas/Filters'}
      additionalProperties: false
    Factorization:
      type: string
      enum: [tight, symmetric, antisymmetric, three-channel]
    Numbers:
      type: array
      items: {type: number}
    Taps:
      type: object
      description: A filter or a Laurent polynomial.
      required: [taps]
      properties:
        start: {type: integer, description: 'The index, or the power, of the first tap; 0 when absent.'}
        taps: {$ref: '#/components/schemas/Numbers'}
    Filters:
      type: array
      description: The low-pass filter first. Analysis is c[l] = sum h[k - 2l] x[k].
      minItems: 2
      maxItems: 8
      items:
        description: '`Taps`, or a bare list of numbers.'
        if: {type: array}
        then: {$ref: '#/components/schemas/Numbers'}
        else: {$ref: '#/components/schemas/Taps', unevaluatedProperties: false}
    TransformBoundary:
      enum: [periodic, symmetric, zero]
      description: What lies beyond the edges; `periodic` when absent.
    AnalyzeFields:
      allOf:
        - $ref: '#/components/schemas/ReadOptions'
        - type: object
          properties:
            levels: {type: integer, minimum: 1, maximum: 16, description: '3 when absent, or fewer for tiny data.'}
            boundary: {$ref: '#/components/schemas/TransformBoundary'}
            sampleRate: {type: number, exclusiveMinimum: 0, description: Gives a signal's frequencies in hertz. A sound file has its own.}
            format: {$ref: '#/components/schemas/Format'}
    AnalyzeOptions:
      allOf:
        - $ref: '#/components/schemas/AnalyzeFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
            frame: {$ref: '#/components/schemas/FrameChoice', description: '`T4.0` when absent.'}
    Extent:
      type: array
      minItems: 1
      maxItems: 3
      items: {type: integer, minimum: 1}
    CoefficientSource:
      type: object
      description: The analyzed file, so that a picture or a sound comes back in its depth and at its rate.
      properties:
        format: {type: string}
        depth: {type: string}
        peak: {type: number, exclusiveMinimum: 0}
        sampleRate: {type: number, exclusiveMinimum: 0}
      additionalProperties: false
    Coefficients:
      description: |
        What `/v1/analyze` answers and `/v1/synthesize` takes. Documents of version 1 stay readable in later releases.
        Only a request has `data` or the options of writing, and it needs no more than `frame`, `levels`, `shape` and `bands`.
      if: {required: [data]}
      then: {not: {required: [bands]}}
      else: {required: [frame, levels, shape, bands]}
      unevaluatedProperties: false
      allOf:
        - $ref: '#/components/schemas/WriteOptions'
        - type: object
          properties:
            version: {type: integer, minimum: 1, maximum: 1}
            frame: {$ref: '#/components/schemas/FrameChoice'}
            levels: {type: integer, minimum: 1, maximum: 16}
            boundary: {$ref: '#/components/schemas/TransformBoundary'}
            kind: {enum: [image, signal]}
            shape: {$ref: '#/components/schemas/Extent'}
            grid: {$ref: '#/components/schemas/Extent', description: The periodic grid to which each channel was extended.}
            source: {$ref: '#/components/schemas/CoefficientSource'}
            frequencyUnit: {enum: [cycles/sample, Hz]}
            bands:
              type: array
              items: {$ref: '#/components/schemas/Band'}
            data: {description: 'In place of the members: an NPZ file in base64, or a document.'}
            report: {$ref: '#/components/schemas/Report'}
    SynthesizeForm:
      allOf:
        - $ref: '#/components/schemas/WriteOptions'
        - type: object
          required: [data]
          properties:
            data: {type: string, format: binary, description: A saved JSON or NPZ answer of `/v1/analyze`.}
            options: {$ref: '#/components/schemas/WriteOptions', unevaluatedProperties: false}
      unevaluatedProperties: false
    Band:
      type: object
      required: [level, index, real]
      properties:
        channel: {type: integer, minimum: 0, description: Where the data have a channel axis.}
        tree: {type: integer, minimum: 0, maximum: 1, description: 'Of directional packets: 0 is ++ and 1 is +-.'}
        level: {type: integer, minimum: 1, description: 1 is the finest.}
        index:
          description: A list, vertical and then horizontal. For a signal the one number may stand alone.
          if: {type: array}
          then: {items: {type: integer, minimum: 0}}
          else: {type: integer, minimum: 0}
        shape: {$ref: '#/components/schemas/Extent'}
        norm: {type: number, description: The root mean square modulus that unit white noise gives this band.}
        frequencies:
          type: array
          description: The lowest and the highest frequency along each axis.
          items: {$ref: '#/components/schemas/Numbers'}
        orientation: {type: number, description: 'Of the stripes, in degrees anticlockwise from the horizontal.'}
        real: {$ref: '#/components/schemas/BandValues'}
        imag: {$ref: '#/components/schemas/BandValues'}
      additionalProperties: false
    BandValues:
      type: [array, 'null']
      description: Flat and row-major. `null` marks one lost coefficient or, in place of the array, all of them.
      items: {type: [number, 'null']}
    HilbertFields:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        boundary: {$ref: '#/components/schemas/TransformBoundary'}
        output: {enum: [transform, envelope, phase], description: What an answer other than JSON holds.}
    HilbertOptions:
      allOf:
        - $ref: '#/components/schemas/HilbertFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
    AnalyticSignal:
      type: object
      required: [data, envelope, phase, report]
      properties:
        data: {$ref: '#/components/schemas/SampleArray'}
        envelope: {$ref: '#/components/schemas/SampleArray'}
        phase: {$ref: '#/components/schemas/SampleArray', description: 'In radians, from -pi to pi.'}
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false
    Catalogue:
      type: object
      required: [families, presets, defaultFrame]
      properties:
        families:
          type: array
          items:
            type: object
            required: [name, title, summary, parameters]
            properties:
              name: {type: string}
              title: {type: string}
              summary: {type: string}
              parameters: {type: array, items: {$ref: '#/components/schemas/FrameParameter'}}
            additionalProperties: false
        presets:
          type: array
          items:
            type: object
            required: [name, tight, channels, frame]
            properties:
              name: {type: string}
              tight: {type: boolean}
              channels: {type: integer}
              frame: {$ref: '#/components/schemas/Frame'}
            additionalProperties: false
        defaultFrame: {type: string}
      additionalProperties: false
    FrameParameter:
      type: object
      required: [name, type, description]
      properties:
        name: {type: string}
        type: {enum: [integer, number, boolean, choice, filters]}
        description: {type: string}
        default: {description: Absent where it follows from the other parameters.}
        required: {type: boolean}
        minimum: {type: integer}
        maximum: {type: integer}
        step: {type: integer}
        choices: {type: array}
        onlyWhen:
          type: object
          description: Another parameter, and those of its values with which this one may be given.
          additionalProperties: {type: array, items: {type: string}}
        onlyFor:
          type: object
          description: The choices that suit only one kind of data.
          additionalProperties: {enum: [image, signal]}
      additionalProperties: false
    DescribeOptions:
      type: object
      properties:
        frame: {$ref: '#/components/schemas/FrameChoice'}
        levels: {type: integer, minimum: 1, maximum: 4, description: 3 when absent.}
        format: {$ref: '#/components/schemas/Format'}
    DescribeForm:
      allOf:
        - $ref: '#/components/schemas/DescribeOptions'
        - type: object
          properties:
            options: {$ref: '#/components/schemas/DescribeOptions', unevaluatedProperties: false}
      unevaluatedProperties: false
    Curve:
      type: object
      description: Values at the positions start + i step.
      required: [start, step, values]
      properties:
        start: {type: number}
        step: {type: number}
        values: {$ref: '#/components/schemas/Numbers'}
      additionalProperties: false
    FilterFacts:
      allOf:
        - $ref: '#/components/schemas/Taps'
        - type: object
          required: [vanishingMoments, symmetry, norm, magnitude, phase, waveform]
          properties:
            vanishingMoments: {type: integer}
            symmetry: {enum: [symmetric, antisymmetric, none]}
            norm: {type: number}
            magnitude: {$ref: '#/components/schemas/Curve', description: By cycles per sample.}
            phase: {$ref: '#/components/schemas/Curve', description: In radians.}
            waveform: {$ref: '#/components/schemas/Curve', description: 'The scaling function of channel 0, or the framelet.'}
      unevaluatedProperties: false
    Description:
      type: object
      required: [frame, levels, tight, frameBounds, redundancy, analysis, synthesis, report]
      properties:
        frame: {$ref: '#/components/schemas/Frame'}
        levels: {type: integer}
        tight: {type: boolean}
        frameBounds:
          type: object
          description: At this depth. Unless the frame is tight, they are measured on periodic signals of 256 samples.
          required: [lower, upper]
          additionalProperties: {type: number}
        redundancy:
          type: object
          description: Real numbers per sample, for a `signal` and an `image` as far as the frame takes them.
          additionalProperties: {type: number}
        analysis: {type: array, items: {$ref: '#/components/schemas/FilterFacts'}}
        synthesis: {type: array, items: {$ref: '#/components/schemas/FilterFacts'}}
        packets:
          type: array
          description: The 1D packets of the last level, in order of frequency.
          items:
            type: object
            required: [real, magnitude]
            properties:
              real: {$ref: '#/components/schemas/Curve'}
              imag: {$ref: '#/components/schemas/Curve'}
              magnitude: {$ref: '#/components/schemas/Curve'}
            additionalProperties: false
        design:
          type: object
          description: Of a `vmr` frame.
          properties:
            recovery: {type: array, items: {type: string}, description: 'S at the powers 0, 1, 2 and on, as fractions.'}
            factors: {type: array, items: {$ref: '#/components/schemas/Taps'}, description: q1 and q2.}
            generators: {type: array, items: {$ref: '#/components/schemas/Taps'}, description: 'Q1 and Q2, of minimum support.'}
          additionalProperties: false
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false
    CentredPolynomial:
      type: array
      items: {type: number}
      description: The coefficients of the powers -n to n.
      maxItems: 49
    Factors:
      type: object
      required: [q1, q2, a, b, c, delta, d, report]
      properties:
        q1: {$ref: '#/components/schemas/Taps'}
        q2: {$ref: '#/components/schemas/Taps'}
        a: {$ref: '#/components/schemas/Taps'}
        b: {$ref: '#/components/schemas/Taps'}
        c: {$ref: '#/components/schemas/Taps'}
        delta: {$ref: '#/components/schemas/Taps'}
        d: {$ref: '#/components/schemas/Taps'}
        report: {$ref: '#/components/schemas/Report'}
      additionalProperties: false

    BuiltInDiffuser:
      type: object
      description: Names the built-in diffuser, and so cannot go with the part `diffuser`.
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        bands: {type: integer, minimum: 1, description: Follows from a cube; required for a sensor image.}
        taps: {type: integer, minimum: 1, description: 'When absent, the sensor image has four times the cube''s rows.'}
        diffuserSeed: {type: integer, format: int64, description: 0 when absent.}
    Wavelengths:
      type: array
      description: In nanometres. One for each band, or the first and last of evenly spaced bands.
      minItems: 2
      items: {type: number, exclusiveMinimum: 0}
    CaptureFields:
      allOf:
        - $ref: '#/components/schemas/BuiltInDiffuser'
        - type: object
          properties:
            noiseSigma: {type: number, minimum: 0, description: Of white Gaussian noise on the sensor.}
            seed: {type: integer, format: int64, description: Of the noise; 0 when absent.}
    CaptureOptions:
      allOf:
        - $ref: '#/components/schemas/CaptureFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
    SpectralSbi:
      type: object
      description: With `lambda` and `mu`, which go together, the paper's iteration runs literally.
      properties:
        lambda: {type: number, exclusiveMinimum: 0, description: Coefficients shrink by its inverse.}
        mu: {type: number, exclusiveMinimum: 0, description: The weight of the sensor image.}
        iterations: {type: integer, minimum: 1, description: The most steps to take; 100 when absent.}
      additionalProperties: false
    ReconstructFields:
      allOf:
        - $ref: '#/components/schemas/BuiltInDiffuser'
        - type: object
          properties:
            noiseSigma:
              type: number
              minimum: 0
              description: Of the sensor image, which sets the noise bound. Estimated when absent, if the image shows it.
            coupling:
              enum: [joint, band-by-band]
              description: '`joint`, the default, uses the likeness of the bands. `band-by-band` is the paper''s form.'
            levels: {type: integer, minimum: 1, maximum: 16}
            sbi: {$ref: '#/components/schemas/SpectralSbi'}
            wavelengths: {$ref: '#/components/schemas/Wavelengths'}
    ReconstructOptions:
      allOf:
        - $ref: '#/components/schemas/ReconstructFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}
            frame: {$ref: '#/components/schemas/FrameChoice'}
    PreviewFields:
      type: object
      allOf: [$ref: '#/components/schemas/ReadOptions', $ref: '#/components/schemas/WriteOptions']
      properties:
        wavelengths: {$ref: '#/components/schemas/Wavelengths'}
    PreviewOptions:
      allOf:
        - $ref: '#/components/schemas/PreviewFields'
        - type: object
          properties:
            columns: {$ref: '#/components/schemas/Columns'}

    Report:
      type: object
      description: Every choice that was made for the caller. Later versions may add members.
      required: [seconds, warnings]
      properties:
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        steps: {type: array, items: {type: string}, description: 'What was done, in order and in plain words.'}
        strength: {type: number}
        gain: {type: number, description: The factor that makes room for rebuilt peaks in an integer format.}
        residualOffset: {type: number, description: What was added to a residual for a format without negative numbers.}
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
        kernel: {$ref: '#/components/schemas/FoundKernel'}
        scale: {type: integer}
        axisLengths: {type: array, items: {type: integer}, description: One for each letter of `axes`.}
        axes: {type: string, description: 'As `data` was read, unless that is the usual way. `s` is the colour within a pixel.'}
        boundary: {type: string}
        missingFraction: {type: number}
        seed: {type: integer}
        residual: {type: number, description: Relative to the first. It does not prove that lost coefficients were recovered.}
        lostCoefficients: {type: integer}
        recoverable: {type: boolean, description: Whether the surviving coefficients determine the data.}
        coupling: {type: string}
        shape: {type: array, items: {type: integer}, description: Of a recovered cube.}
        noiseSource: {enum: [given, estimated, assumed]}
        misfit: {type: number, description: The root mean square by which a cube misses its sensor image.}
        withinBound: {type: boolean, description: Whether that misfit meets the noise bound.}
        bands: {type: integer}
        taps: {type: integer}
        diffuserSeed: {type: integer}
        peak: {type: number}
        seconds: {type: number, description: 'Of decoding and computing, without queueing and transfer.'}
        warnings: {type: array, items: {type: string}}
        truncated: {type: boolean, description: In the header only. The JSON answer and the event stream hold it all.}
    FoundKernel:
      type: object
      description: What `blur=auto` found. For a family's kernel, the report's `blur` has its members.
      properties:
        type: {type: string, description: '`free`, `gaussian`, `disk`, `motion` or `none`.'}
        rows: {type: integer}
        columns: {type: integer}
        length: {type: number, description: 'In pixels, of the even line that spreads light as far.'}
        angle: {type: number, description: 'Of that line, in degrees anticlockwise from the horizontal.'}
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
