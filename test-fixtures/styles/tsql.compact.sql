CREATE PROCEDURE [dbo].[UpdateUser]
    @Id UNIQUEIDENTIFIER,
    @Name NVARCHAR(50),
    @Email NVARCHAR(256) = NULL AS
BEGIN
    SET NOCOUNT ON
    DECLARE @Tries INT = 1, @Count INT
    IF @Id IS NULL
        AND EXISTS (
            SELECT 1 FROM [dbo].[User] WHERE [Email] = @Email AND [Name] = @Name
        )
        BEGIN
            RETURN
        END
    ELSE IF @Tries = 1
        PRINT 'first'
    ELSE
        BEGIN TRY
            UPDATE
                [dbo].[User]
            SET
                [Name] = @Name,
                [Email] = @Email,
                [RevisionDate] = GETUTCDATE(),
                [Tries] = 0
            WHERE [Id] = @Id;
        END TRY
        BEGIN CATCH
            THROW;
        END CATCH
    EXEC [dbo].[RecordChangeOfUser]
        @UserId = @Id,
        @NewName = @Name,
        @NewEmail = @Email
END
GO
SELECT TOP 1 *
FROM [dbo].[User] WITH (NOLOCK)
CROSS APPLY [dbo].[Roles]([Id]) AS r
ORDER BY [Name]
GO
